package org.settlesim.watch.run;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Map;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.text.Wording;
import org.settlesim.core.note.Note;
import org.settlesim.core.note.Terms;
import org.settlesim.report.internal.Json;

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

    Json.Body json(Map<String, Spent> scenarios) {
        return Json.body(Json.object("ending", stop.ending().label())
                .with("reason", stop.reason().text(terms))
                .withAll(json(new Spent(runs, folder)))
                .with(
                        "budget",
                        Json.object("replications", budget.maxReplications())
                                .with("length", number(length(budget.maxLength())))
                                .with(
                                        "seconds",
                                        budget.maxTime().map(Wording::seconds).map(BigDecimal::new)))
                .withIf(
                        !scenarios.isEmpty(),
                        "scenarios",
                        scenarios.entrySet().stream()
                                .map(one -> Json.object("name", one.getKey()).withAll(json(one.getValue())))
                                .toList()));
    }

    private Json.Fields json(Spent spent) {
        return Json.object("runs", spent.runs().count())
                .with("length", number(length(spent.runs().length())))
                .with("folder", spent.folder().toString());
    }

    private static Json.Body number(String digits) {
        return json -> json.writeRawValue(digits.isEmpty() ? "null" : digits);
    }
}
