package org.settlesim.report;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.settlesim.core.Results;
import org.settlesim.core.WarmupMethod;
import org.settlesim.core.note.Terms;
import org.settlesim.report.internal.answer.Answer;

/**
 * Results as text, JSON, CSV or HTML. Immutable. Every form is the same in every locale and on every run, and ends its lines
 * with {@code \n}.
 *
 * <pre>{@code
 * Files.writeString(Path.of("report.html"), Report.of(results).html());
 * }</pre>
 */
public final class Report {
    private final Answer answer;

    private Report(Answer answer) {
        this.answer = answer;
    }

    /** Returns the report on these results. Nothing is rendered until a form is asked for. */
    public static Report of(Results results) {
        return new Report(Answer.of(Objects.requireNonNull(results, "results")));
    }

    /** Runs these methods on every output, here and now, and returns a copy that shows them side by side. */
    public Report withComparison(List<WarmupMethod> methods) {
        return new Report(answer.withMethods(Objects.requireNonNull(methods, "methods")));
    }

    /** Returns a copy whose remedies are in these terms, rather than those of a Java program. */
    public Report withTerms(Terms terms) {
        return new Report(answer.withTerms(Objects.requireNonNull(terms, "terms")));
    }

    /** Returns the answer for a person to read. It is safe to print: control characters in names are spelled out. */
    public String text() {
        return answer.text();
    }

    /** Returns the answer for a program to read, in ASCII and at full precision. */
    public String json() {
        return answer.json();
    }

    /**
     * Returns a table with one row for each output, under a header that begins {@code
     * output,verdict,warmup,mean,low,high}. The figures are those of {@link #json()}, and {@code warmup} is the
     * recommended one. A name that a spreadsheet would run as a formula gets a leading apostrophe, and one that it would
     * take for a number or a date follows the word "output". Show {@link #csvNotes()} beside it.
     *
     * @param decimalMark {@code '.'}, or {@code ','} for decimal commas with semicolons between the cells
     * @throws IllegalArgumentException for any other mark
     */
    public String csv(char decimalMark) {
        return answer.csv(decimalMark);
    }

    /** Returns what has no cell in {@link #csv}: doubts about the whole model, and how the data were read. Safe to print. */
    public List<String> csvNotes() {
        return answer.csvNotes();
    }

    /** Returns one page with the answer and its charts, which needs no other file and no network. */
    public String html() {
        return answer.html();
    }

    /**
     * Returns the charts of one output as a JSON array, for a page of your own that uses {@link ChartAssets}.
     *
     * @param output the index of the output in the results, from 0
     */
    public String chartsJson(int output) {
        return answer.chartsJson(output);
    }

    /**
     * Returns the sentences and rounded figures of {@link #html()} as JSON, with one output in detail, for the lab's
     * page. Its fields may change between versions; programs should read {@link #json()}.
     *
     * @param output the index of the output in the results, from 0
     */
    public String wordsJson(int output) {
        return answer.wordsJson(output);
    }

    /**
     * Writes the values after each output's own cut as CSV, with the columns replication, time (if there is a clock),
     * output and value. Encode it as UTF-8. A name that a spreadsheet would take for a formula gets a
     * leading apostrophe.
     *
     * @throws IllegalStateException before anything is written, if some output did not keep every value
     */
    public void writeTrimmed(Appendable out) throws IOException {
        answer.writeTrimmed(Objects.requireNonNull(out, "out"));
    }
}
