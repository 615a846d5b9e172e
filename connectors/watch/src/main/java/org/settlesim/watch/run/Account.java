package org.settlesim.watch.run;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Map;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.text.Wording;
import org.settlesim.core.note.Note;
import org.settlesim.core.note.Terms;

/** Why a study ended, what it ran and what it was allowed to spend. */
record Account(Plan.Runs runs, Plan.Stop stop, Budget budget, boolean hasLength, Path folder, Terms terms) {
    /** What one scenario ran, and where that is kept. */
    record Spent(Plan.Runs runs, Path folder) {}

    boolean isComplete() {
        return stop.ending() == Plan.Ending.PRECISE || stop.ending() == Plan.Ending.BEST;
    }

    Note ending() {
        return Notes.of("study-ended", isComplete(), stop.reason());
    }

    Note cost(int count, boolean lengthsDiffer) {
        return Notes.of("study-cost", count, length(runs.length()), folder.toString(), lengthsDiffer);
    }

    Note allowance() {
        return Notes.of(
                "study-budget",
                budget.maxReplications(),
                length(budget.maxLength()),
                budget.maxTime().map(Wording::seconds).orElse(""));
    }

    private String length(BigDecimal length) {
        return hasLength ? Wording.plain(length) : "";
    }

    void write(JsonGenerator json, Map<String, Spent> scenarios) throws IOException {
        json.writeStartObject();
        json.writeStringField("ending", stop.ending().label());
        json.writeStringField("reason", stop.reason().text(terms));
        write(json, new Spent(runs, folder));
        json.writeObjectFieldStart("budget");
        json.writeNumberField("replications", budget.maxReplications());
        number(json, "length", length(budget.maxLength()));
        number(json, "seconds", budget.maxTime().map(Wording::seconds).orElse(""));
        json.writeEndObject();
        if (!scenarios.isEmpty()) {
            json.writeArrayFieldStart("scenarios");
            for (Map.Entry<String, Spent> one : scenarios.entrySet()) {
                json.writeStartObject();
                json.writeStringField("name", one.getKey());
                write(json, one.getValue());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private void write(JsonGenerator json, Spent spent) throws IOException {
        json.writeNumberField("runs", spent.runs().count());
        number(json, "length", length(spent.runs().length()));
        json.writeStringField("folder", spent.folder().toString());
    }

    private static void number(JsonGenerator json, String name, String digits) throws IOException {
        json.writeFieldName(name);
        json.writeRawValue(digits.isEmpty() ? "null" : digits);
    }
}
