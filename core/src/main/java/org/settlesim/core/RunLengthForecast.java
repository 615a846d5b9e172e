package org.settlesim.core;

import java.util.OptionalInt;
import org.settlesim.core.internal.math.CriticalValues;
import org.settlesim.core.internal.text.Wording;
import org.settlesim.core.internal.variance.MeanVariance;

/**
 * How much longer a run, or how many more replications, a precision should take. A half-width falls as the root of the
 * data kept, so the data must grow by (half-width / target)<sup>2</sup>.
 */
final class RunLengthForecast {
    /** Beyond this many times the data at hand, a forecast is no use. */
    private static final double HOPELESS = 1e6;

    /** A half-width this far inside the target needs no confirming. */
    private static final double CLEAR_MARGIN = 0.5;

    private final Precision target;
    private final Truncation truncation;

    RunLengthForecast(Precision target, Truncation truncation) {
        this.target = target;
        this.truncation = truncation;
    }

    Advice advise(Judgement judgement) {
        if (judgement.interval().isEmpty()) {
            Span length = judgement.suggestedLength().orElse(null);
            String text = length == null
                    ? "No run length gives this output a precision."
                    : "Precision can be judged once the output is steady; try a run of " + length + ".";
            return new Advice(target, Advice.Progress.SHORT, length, OptionalInt.empty(), text);
        }
        Interval interval = judgement.interval().get();
        double allowed = target.halfWidthAt(truncation.mean());
        if (allowed == 0 && interval.halfWidth() == 0) {
            return noForecast("The output has not left zero, so " + target
                    + " of it means nothing; ask for an absolute precision, or leave it out.");
        }
        if (interval.halfWidth() <= allowed) {
            return reached(interval, allowed);
        }
        double factor = Math.pow(interval.halfWidth() / allowed, 2);
        if (target.isRelative() && interval.contains(0)) {
            return noForecast("The mean cannot be told from zero, so " + target
                    + " of it may never be reached; ask for an absolute precision instead.");
        }
        if (factor > HOPELESS) {
            return noForecast("Reaching " + target + " would take over a million times as much data; ask for less.");
        }
        Span length = truncation.lengthKeeping(factor);
        int have = truncation.means().length;
        int needed = Math.max(have + 1, replicationsFor(factor, have, interval.level()));
        return new Advice(
                target,
                Advice.Progress.SHORT,
                length,
                OptionalInt.of(needed),
                "To reach " + target + ", run " + (have == 1 ? "" : "each replication ") + "for about " + length
                        + ", or make about " + Wording.count(needed - have, "more replication") + " of this length.");
    }

    private Advice noForecast(String text) {
        return new Advice(target, Advice.Progress.SHORT, null, OptionalInt.empty(), text);
    }

    private Advice reached(Interval interval, double allowed) {
        double[] means = truncation.means();
        int confirming = means.length == 1 || interval.halfWidth() <= CLEAR_MARGIN * allowed
                ? 0
                : new ReplicationRule(target, interval.level(), ReplicationRule.LOOK_AHEAD).stillToRun(means);
        String text = "The precision of " + target + " is reached"
                + (confirming == 0 ? "." : "; " + Wording.count(confirming, "more replication") + " would confirm it.");
        return new Advice(
                target,
                confirming == 0 ? Advice.Progress.CONFIRMED : Advice.Progress.REACHED,
                null,
                OptionalInt.of(means.length + confirming),
                text);
    }

    /** More replications also shrink Student's t, so fewer are needed than the factor alone says. */
    private static int replicationsFor(double factor, int have, double level) {
        double needed = have * factor;
        if (have >= MeanVariance.ENOUGH_REPLICATIONS) {
            double now = CriticalValues.student(level, have - 1);
            for (int round = 0; round < 3; round++) {
                needed = have * factor * Math.pow(CriticalValues.student(level, Math.max(have, needed) - 1) / now, 2);
            }
        }
        return (int) Math.ceil(needed);
    }
}
