package org.settlesim.core.internal.stopping;

import java.util.function.DoubleUnaryOperator;
import org.settlesim.core.internal.math.CriticalValues;

/**
 * The stopping rule of Hoad, Robinson and Davies: from three replications on, stop when the t interval meets the
 * target and still does after a few more.
 */
public final class ReplicationRule {
    private static final int LOOK_AHEAD = 5;
    private static final int FIRST = 3;
    private static final int PROPORTIONAL_FROM = 100;

    private final DoubleUnaryOperator halfWidthAtMean;
    private final double level;

    public ReplicationRule(DoubleUnaryOperator halfWidthAtMean, double level) {
        this.halfWidthAtMean = halfWidthAtMean;
        this.level = level;
    }

    /** Returns how many more replications the target has to hold for; 0 if it has held long enough. */
    public int stillToRun(double[] means) {
        int since = metSince(means);
        int ahead = Math.max(LOOK_AHEAD, LOOK_AHEAD * since / PROPORTIONAL_FROM);
        return Math.max(0, since + ahead - means.length);
    }

    /** Returns the count from which the target has been met without a break; one more than there are if it is not. */
    public int metSince(double[] means) {
        int since = FIRST;
        double normal = CriticalValues.student(level, Double.POSITIVE_INFINITY);
        double mean = 0;
        double squares = 0;
        for (int n = 1; n <= means.length; n++) {
            double deviation = means[n - 1] - mean;
            mean += deviation / n;
            squares += deviation * (means[n - 1] - mean);
            double error = Math.sqrt(squares / (n - 1) / n);
            double allowed = halfWidthAtMean.applyAsDouble(mean);
            if (n >= FIRST && (normal * error > allowed || CriticalValues.student(level, n - 1) * error > allowed)) {
                since = n + 1;
            }
        }
        return since;
    }
}
