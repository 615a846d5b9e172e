package org.settlesim.report.internal;

import java.util.List;
import java.util.Optional;
import org.settlesim.core.Source;
import org.settlesim.core.Span;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.text.Wording;
import org.settlesim.core.note.Note;
import org.settlesim.core.note.Terms;

/** Words for lengths and notes, in the unit of the model's clock and the terms of the reader. */
public final class Units {
    private final Optional<String> clock;
    private final Terms terms;

    /** Names the unit only if every source gives the same one. */
    public Units(List<Source> sources, Terms terms) {
        this.clock = sources.stream().map(Source::timeUnit).distinct().count() == 1
                ? sources.get(0).timeUnit()
                : Optional.empty();
        this.terms = clock.map(terms::withTimeUnit).orElse(terms);
    }

    public boolean isNamed() {
        return clock.isPresent();
    }

    public String clock() {
        return terms.timeUnit();
    }

    /** Returns the length, rounded up and without its unit. */
    public String number(Span span) {
        return isZero(span) ? "0" : Digits.roundedUp(position(span));
    }

    public String length(Span span) {
        return span.time().isPresent() ? withUnit(number(span)) : Wording.count(span.observations(), "observation");
    }

    public String time(double time) {
        return withUnit(Digits.roundedUp(time));
    }

    private String withUnit(String number) {
        String unit = clock();
        boolean singular = number.equals("1") && unit.length() > 2 && unit.endsWith("s");
        return number + " " + (singular ? unit.substring(0, unit.length() - 1) : unit);
    }

    /** Returns the label of a clock's axis or column, with the unit if it is known. */
    public String labelled(String label) {
        return label + clock.map(unit -> " (" + unit + ")").orElse("");
    }

    public String text(Note note) {
        return note.text(terms);
    }

    public List<String> texts(List<Note> notes) {
        return Notes.texts(notes, terms);
    }

    public static boolean isZero(Span span) {
        return span.observations() == 0 && span.time().orElse(0) <= 0;
    }

    /** Returns where a span ends on a chart's axis. */
    public static double position(Span span) {
        return span.time().orElse((double) span.observations());
    }
}
