package org.settlesim.report.internal.answer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.settlesim.core.Comparison;
import org.settlesim.core.Precision;
import org.settlesim.core.Results;
import org.settlesim.core.WarmupMethod;
import org.settlesim.core.note.Note;
import org.settlesim.core.note.Terms;
import org.settlesim.report.internal.ComparisonCsv;
import org.settlesim.report.internal.ComparisonJson;
import org.settlesim.report.internal.CsvCells;
import org.settlesim.report.internal.Json;
import org.settlesim.report.internal.JsonReport;
import org.settlesim.report.internal.MethodComparison;
import org.settlesim.report.internal.ResultsCsv;
import org.settlesim.report.internal.Units;

/** An analysis or a comparison, with all that its forms show. Immutable: only a fresh copy is ever assigned to. */
public final class Answer {
    private final Results results;
    private final Optional<Comparison> comparison;
    MethodComparison methods;
    Terms terms = Terms.java();
    List<Note> notes = List.of();
    List<Note> closingNotes = List.of();
    List<Note> onFirstRun = List.of();
    Optional<Precision> precision = Optional.empty();
    Optional<String> best = Optional.empty();
    Map<String, Json.Body> fields = Map.of();

    private Answer(Results results, Optional<Comparison> comparison, MethodComparison methods) {
        this.results = results;
        this.comparison = comparison;
        this.methods = methods;
    }

    public static Answer of(Results results) {
        return new Answer(results, Optional.empty(), MethodComparison.of(results, List.of()));
    }

    public static Answer of(Comparison comparison) {
        Results results = comparison.results();
        return new Answer(results, Optional.of(comparison), MethodComparison.of(results, List.of()))
                .withNotes(org.settlesim.core.internal.catalogue.Notes.verbatim(comparison.notes()));
    }

    private Answer with(Consumer<Answer> change) {
        Answer copy = new Answer(results, comparison, methods);
        copy.terms = terms;
        copy.notes = notes;
        copy.closingNotes = closingNotes;
        copy.onFirstRun = onFirstRun;
        copy.precision = precision;
        copy.best = best;
        copy.fields = fields;
        change.accept(copy);
        return copy;
    }

    /** Puts notes on the whole answer, such as how files were grouped, before those that it has. */
    public Answer withNotes(List<Note> first) {
        List<Note> all = new ArrayList<>(first);
        all.addAll(notes);
        return with(copy -> copy.notes = List.copyOf(all));
    }

    /** Ends the text, the page and {@link #csvNotes} with these notes, such as why a study stopped. */
    public Answer withClosingNotes(List<Note> last) {
        return with(copy -> copy.closingNotes = List.copyOf(last));
    }

    /**
     * Runs are mostly read alike. The text and page of an analysis then show only the first source, with these further
     * notes, and those whose notes say something new.
     */
    public Answer withNotesOnFirstRun(List<Note> further) {
        return with(copy -> copy.onFirstRun = List.copyOf(further));
    }

    public Answer withTerms(Terms ofReader) {
        return with(copy -> copy.terms = ofReader);
    }

    /** Runs these methods on every output, here and now, for an analysis to show side by side. */
    public Answer withMethods(List<WarmupMethod> others) {
        return with(copy -> copy.methods = MethodComparison.of(results, others));
    }

    /** Has a comparison say what it takes to show a difference of this size, rather than one of 5%. */
    public Answer withPrecision(Precision size) {
        return with(copy -> copy.precision = Optional.of(size));
    }

    /** Marks the scenario that a study selected on the first output, in the JSON and the CSV. */
    public Answer withBest(String scenario) {
        return with(copy -> copy.best = Optional.of(scenario));
    }

    /** Adds a command's own field, such as {@code study}, to the end of the JSON, with its value on one line. */
    public Answer withField(String name, Json.Body value) {
        Map<String, Json.Body> all = new TreeMap<>(fields);
        all.put(name, value);
        return with(copy -> copy.fields = all);
    }

    public Results results() {
        return results;
    }

    public Optional<Comparison> comparison() {
        return comparison;
    }

    Units units() {
        return new Units(results.sources());
    }

    private List<String> worded(List<Note> some) {
        return org.settlesim.core.internal.catalogue.Notes.texts(some, terms);
    }

    private ComparisonSummary summary() {
        return new ComparisonSummary(comparison.orElseThrow(), worded(notes), precision);
    }

    public String text() {
        return comparison.isPresent() ? new ComparisonText(summary()).write() : new TextReport(results, methods).write();
    }

    public String json() {
        return comparison.isPresent()
                ? new ComparisonJson(comparison.get(), worded(notes))
                        .write(best.map(name -> Map.<String, Json.Body>of("best", json -> json.writeString(name))).orElse(Map.of()), fields)
                : new JsonReport(results, methods).write(fields);
    }

    public String csv(char decimalMark) {
        CsvCells cells = CsvCells.of(decimalMark);
        return comparison.isPresent() ? ComparisonCsv.write(comparison, best, cells) : ResultsCsv.write(results, cells);
    }

    /** Returns the table of a study that ended before it compared anything. */
    public static String comparisonHeader(char decimalMark) {
        return ComparisonCsv.write(Optional.empty(), Optional.empty(), CsvCells.of(decimalMark));
    }

    public List<String> csvNotes() {
        return comparison.isPresent() ? TableNotes.of(summary(), results) : TableNotes.of(results);
    }

    public String html() {
        return comparison.isPresent() ? new ComparisonPage(summary()).whole() : new HtmlReport(results, methods).write();
    }

    public String htmlSections() {
        return new ComparisonPage(summary()).sections();
    }

    public String chartsJson(int output) {
        return new OutputCharts(results, methods, output, OutputCharts.MOST_POINTS).json();
    }

    public String wordsJson(int output) {
        return new SummaryJson(results, methods).json(output);
    }

    public void writeTrimmed(Appendable out) throws IOException {
        new TrimmedCsv(results, out).write();
    }
}
