package org.settlesim.report;

import java.util.List;
import java.util.Objects;
import org.settlesim.core.Comparison;
import org.settlesim.core.Precision;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.note.Terms;
import org.settlesim.report.internal.answer.Answer;

/**
 * A comparison of scenarios as text, JSON, CSV or HTML. Immutable, and the same in every locale, like a {@link Report}.
 *
 * <pre>{@code
 * System.out.print(ComparisonReport.of(Analyzer.defaults().compare(scenarios)).text());
 * }</pre>
 */
public final class ComparisonReport {
    private final Answer answer;

    private ComparisonReport(Answer answer) {
        this.answer = answer;
    }

    /** Returns the report on this comparison. Nothing is rendered until a form is asked for. */
    public static ComparisonReport of(Comparison comparison) {
        return new ComparisonReport(Answer.of(Objects.requireNonNull(comparison, "comparison")));
    }

    /** Returns a copy that shows these sentences first, such as how files were sorted into scenarios. */
    public ComparisonReport withNotes(List<String> sentences) {
        return new ComparisonReport(answer.withNotes(Notes.verbatim(Objects.requireNonNull(sentences, "sentences"))));
    }

    /** Returns a copy that says what it takes to show a difference of this size, rather than one of 5%. */
    public ComparisonReport withPrecision(Precision size) {
        return new ComparisonReport(answer.withPrecision(Objects.requireNonNull(size, "size")));
    }

    /** Returns a copy whose remedies are in these terms, rather than those of a Java program. */
    public ComparisonReport withTerms(Terms terms) {
        return new ComparisonReport(answer.withTerms(Objects.requireNonNull(terms, "terms")));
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
     * Returns a table like that of {@link Report#csv}, with one row for each output and scenario. After the same first six
     * columns come the scenario, the baseline and their difference. Show {@link #csvNotes()} beside it.
     *
     * @param decimalMark {@code '.'}, or {@code ','} for decimal commas with semicolons between the cells
     * @throws IllegalArgumentException for any other mark
     */
    public String csv(char decimalMark) {
        return answer.csv(decimalMark);
    }

    /** Returns what has no cell in {@link #csv}: what was left out, and how the data were read. Safe to print. */
    public List<String> csvNotes() {
        return answer.csvNotes();
    }

    /** Returns one page with the answer and its charts, which needs no other file, no network and no script. */
    public String html() {
        return answer.html();
    }

    /** Returns the sections of {@link #html()}, for a page of your own that uses {@link ChartAssets#stylesheet()}. */
    public String htmlSections() {
        return answer.htmlSections();
    }
}
