package org.settlesim.report.internal;

import java.util.List;
import java.util.Optional;
import org.settlesim.core.Source;
import org.settlesim.core.Span;
import org.settlesim.core.internal.text.Wording;

/** Words for lengths, in the unit of the model's clock. */
public final class Units {
    private static final String UNNAMED = "time units";

    private final Optional<String> clock;

    /** Names the unit only if every source gives the same one. */
    public Units(List<Source> sources) {
        Optional<String> shared =
                sources.isEmpty() ? Optional.empty() : sources.get(0).timeUnit();
        for (Source source : sources) {
            if (!source.timeUnit().equals(shared)) {
                shared = Optional.empty();
            }
        }
        this.clock = shared;
    }

    public boolean isNamed() {
        return clock.isPresent();
    }

    public String clock() {
        return clock.orElse(UNNAMED);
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

    /** Puts the clock's unit into a sentence from the core, which does not know it. */
    public String named(String sentence) {
        return sentence.replace(UNNAMED, clock());
    }

    public static boolean isZero(Span span) {
        return span.observations() == 0 && span.time().orElse(0) <= 0;
    }

    /** Returns where a span ends on a chart's axis. */
    public static double position(Span span) {
        return span.time().orElse((double) span.observations());
    }
}
