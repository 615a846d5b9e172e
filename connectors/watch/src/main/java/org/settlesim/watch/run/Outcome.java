package org.settlesim.watch.run;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.settlesim.core.Results;
import org.settlesim.core.Source;
import org.settlesim.report.Report;
import org.settlesim.report.internal.Json;
import org.settlesim.report.internal.answer.Answer;

/** The last analysis of a study, with why it ended and what it was allowed to spend. */
public final class Outcome {
    private final Results results;
    private final Plan.Runs runs;
    private final Plan.Stop stop;
    private final Budget budget;
    private final boolean hasLength;
    private final Path folder;

    Outcome(Results results, Plan.Runs runs, Plan.Stop stop, Budget budget, boolean hasLength, Path folder) {
        this.results = results;
        this.runs = runs;
        this.stop = stop;
        this.budget = budget;
        this.hasLength = hasLength;
        this.folder = folder;
    }

    /** Returns whether every output is steady and as precise as was asked. */
    public boolean isPrecise() {
        return stop.ending() == Plan.Ending.PRECISE || stop.ending() == Plan.Ending.BEST;
    }

    /** Returns the analyses; there are none if the time ran out before the first replications were done. */
    public Results results() {
        return results;
    }

    /** Returns the answer for a person, then why the study ended and what its budget was. It is safe to print. */
    public String text() {
        String analysis = runs.count() == 0 ? "" : brief(List.of()).text().stripTrailing() + "\n\n";
        return analysis + RunException.printable(String.join("\n", summary())) + "\n";
    }

    /** Returns the page with charts, or nothing if nothing was analysed. */
    public Optional<String> html() {
        return runs.count() == 0
                ? Optional.empty()
                : Optional.of(brief(summary()).html());
    }

    /** Runs are mostly read alike, so a person is shown only those whose notes say something new. */
    private Report brief(List<String> moreNotes) {
        Source first = results.sources().get(0);
        List<String> notes = new ArrayList<>(first.notes());
        notes.add("This is the first of " + runs.count() + " runs.");
        notes.addAll(moreNotes);
        List<Source> shown = new ArrayList<>(List.of(first.withNotes(notes)));
        Set<String> kinds = new HashSet<>();
        for (Source source : results.sources()) {
            boolean isFirst = kinds.isEmpty();
            List<String> wordings = source.notes().stream()
                    .filter(note -> !note.startsWith("Taken as further replications"))
                    .map(note -> note.replaceAll("[\\d.,]+", ""))
                    .toList();
            if (kinds.addAll(wordings) && !isFirst) {
                shown.add(source);
            }
        }
        return Report.of(results.withSources(shown));
    }

    private List<String> summary() {
        return List.of(
                ending(),
                runs.count() == 0
                        ? "Too few replications were finished to analyse."
                        : "The result rests on " + runs.count() + " runs" + place(),
                allowance());
    }

    String ending() {
        return (isPrecise() ? "The study is complete. " : "The study stopped short. ") + stop.reason();
    }

    /** Ends a sentence on the runs. */
    String place() {
        return (hasLength ? " of length " + Budget.plain(runs.length()) : "") + ", kept in " + folder + ".";
    }

    String allowance() {
        return "Budget: " + budget.maxReplications() + " replications, "
                + (hasLength ? "length " + Budget.plain(budget.maxLength()) : "a fixed length") + ", "
                + budget.maxTime().map(time -> Budget.seconds(time) + " s").orElse("no time limit") + ".";
    }

    /** Returns what {@code analyze} gives for the runs, with one more field, {@code study}. */
    public String json() {
        return Answer.of(results)
                .withField("study", json -> study(json, nothing -> {}))
                .json();
    }

    /** Returns the table of {@link Report#csv}, which is its header alone if nothing was analysed. */
    public String csv(char decimalMark) {
        return Report.of(results).csv(decimalMark);
    }

    /** Returns what has no cell in {@link #csv}, and last why the study ended. It is safe to print. */
    public List<String> csvNotes() {
        List<String> notes = runs.count() == 0 ? List.of() : Report.of(results).csvNotes();
        return Stream.concat(notes.stream(), summary().stream().map(RunException::printable))
                .toList();
    }

    void runs(JsonGenerator json, Plan.Runs made) throws IOException {
        json.writeNumberField("runs", made.count());
        number(json, "length", Optional.of(Budget.plain(made.length())).filter(any -> hasLength));
    }

    void study(JsonGenerator json, Json.Body moreFields) throws IOException {
        json.writeStartObject();
        json.writeStringField("ending", stop.ending().label());
        json.writeStringField("reason", stop.reason());
        runs(json, runs);
        json.writeStringField("folder", folder.toString());
        json.writeObjectFieldStart("budget");
        json.writeNumberField("replications", budget.maxReplications());
        number(json, "length", Optional.of(Budget.plain(budget.maxLength())).filter(any -> hasLength));
        number(json, "seconds", budget.maxTime().map(Budget::seconds));
        json.writeEndObject();
        moreFields.writeTo(json);
        json.writeEndObject();
    }

    private static void number(JsonGenerator json, String name, Optional<String> digits) throws IOException {
        json.writeFieldName(name);
        json.writeRawValue(digits.orElse("null"));
    }
}
