package org.settlesim.report.internal.answer;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.settlesim.core.Difference;
import org.settlesim.core.Estimate;
import org.settlesim.core.Interval;
import org.settlesim.core.Precision;
import org.settlesim.core.internal.text.Rounding;
import org.settlesim.report.internal.Digits;
import org.settlesim.report.internal.chart.Guide;
import org.settlesim.report.internal.chart.Ink;

/** One difference in words. It never calls two scenarios the same, which no data can show. */
final class DifferenceSummary {
    private static final Precision USUAL_SIZE = Precision.relative(0.05);

    final Difference difference;
    private final Estimate ofBaseline;
    private final Precision size;
    private final int replications;
    private final boolean share;

    /** @param replications how many the scenario or the baseline has now, whichever has fewer */
    DifferenceSummary(Difference difference, Estimate ofBaseline, Optional<Precision> precision, int replications) {
        this.difference = difference;
        this.ofBaseline = ofBaseline;
        this.share = ofBaseline.statistic().isShare();
        this.size = precision.filter(asked -> asked.isRelative() || !share).orElse(USUAL_SIZE);
        this.replications = replications;
    }

    String sentence() {
        String scenario = "\"" + difference.scenario() + "\"";
        String baseline = "\"" + difference.baseline() + "\"";
        if (difference.interval().isEmpty()) {
            return scenario + " cannot be compared with " + baseline + " yet.";
        }
        Interval interval = difference.interval().get();
        if (difference.isClear()) {
            int sign = interval.low() > 0 ? 1 : -1;
            return scenario + " is " + finding() + " than " + baseline + " by "
                    + ranged(difference.value(), interval, sign * scale(), share ? " percentage points" : "")
                    + relative()
                            .map(known -> ", or " + ranged(difference.relative().orElseThrow(), known, sign * 100, "%"))
                            .orElse("")
                    + ".";
        }
        if (interval.halfWidth() == 0) {
            // Percentiles of whole numbers, or of waits that are mostly 0, are often equal where the means differ.
            return scenario + " and " + baseline + " gave equal figures in these runs."
                    + (ofBaseline.statistic().isPercentile() ? "" : " Check that the change takes effect.");
        }
        return scenario + " and " + baseline + " cannot be told apart" + outlook(interval) + ".";
    }

    /** Says what is ruled out, or what it takes to show a difference of the size that matters. */
    private String outlook(Interval interval) {
        double most = Math.max(-interval.low(), interval.high());
        boolean relative = size.isRelative();
        if (relative && difference.relative().isEmpty()) {
            return " yet; any difference is at most " + amount(most);
        }
        double wanted = size.amount() * (relative ? Math.abs(ofBaseline.value()) : 1);
        String named = relative && !share ? Digits.percent(size.amount()) : amount(wanted);
        if (most <= wanted) {
            return ", but a difference of more than " + amount(most)
                    + relative()
                            .map(known -> " (" + roundedUp(100 * most / Math.abs(ofBaseline.value())) + "%)")
                            .orElse("")
                    + " is ruled out";
        }
        OptionalInt needed = difference.replicationsToShow(wanted);
        if (needed.isEmpty()) {
            return " yet; a difference of " + named + " would take over a million replications to show";
        }
        return needed.getAsInt() <= replications
                ? " yet; any difference is at most " + amount(most)
                : " yet; about " + needed.getAsInt() + " replications of each would show a difference of " + named;
    }

    /** Returns a word or two for a table. */
    String finding() {
        return !difference.isClear() ? "not told apart" : ink() == Ink.HIGHER ? "higher" : "lower";
    }

    Ink ink() {
        return !difference.isClear()
                ? Ink.UNCLEAR
                : difference.interval().orElseThrow().low() > 0 ? Ink.HIGHER : Ink.LOWER;
    }

    /** Returns its mark in a chart; none without an interval. */
    List<Guide> bar() {
        Guide dot = Guide.dot(ink(), finding(), scale() * difference.value(), Double.NaN);
        return difference
                .interval()
                .map(bar -> List.of(dot.withBar(false, scale() * bar.low(), scale() * bar.high())))
                .orElse(List.of());
    }

    /** Returns the difference with its sign and interval, for a table. */
    String signed() {
        return difference
                .interval()
                .map(interval -> plus() + ranged(difference.value(), interval, scale(), share ? " points" : ""))
                .orElse("-");
    }

    String percentage() {
        return relative()
                .map(interval -> plus()
                        + digits(interval, 100).mean(100 * difference.relative().orElseThrow()) + "%")
                .orElse("-");
    }

    private String plus() {
        return difference.value() > 0 ? "+" : "";
    }

    /** A percentage of a percentage would only confuse. */
    private Optional<Interval> relative() {
        return share ? Optional.empty() : difference.relativeInterval();
    }

    private double scale() {
        return share ? 100 : 1;
    }

    private String amount(double value) {
        return roundedUp(scale() * value) + (share ? " percentage points" : "");
    }

    private static String roundedUp(double value) {
        return Rounding.keepingIntegerPart(new BigDecimal(value, MathContext.DECIMAL32), 2, RoundingMode.CEILING)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** A difference that is all but exact has rounding errors for a half-width, which would ask for 17 digits. */
    private static Digits digits(Interval interval, double factor) {
        double size = Math.max(Math.abs(interval.low()), Math.abs(interval.high()));
        return Digits.forHalfWidth(Math.abs(factor) * Math.max(interval.halfWidth(), size * 1e-4));
    }

    private static String ranged(double value, Interval interval, double factor, String unit) {
        Digits digits = digits(interval, factor);
        double one = factor * interval.low();
        double other = factor * interval.high();
        String each = unit.equals("%") ? unit : "";
        return digits.mean(factor * value) + unit + " ("
                + digits.range(Math.min(one, other), Math.max(one, other), each) + ")";
    }
}
