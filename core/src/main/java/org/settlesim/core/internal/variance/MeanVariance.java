package org.settlesim.core.internal.variance;

import org.settlesim.core.internal.math.CriticalValues;

/**
 * Chooses the standard error of a mean: sqrt(long-run variance / steps) from within the runs, or the method of
 * independent replications from across them. A few replications give so few degrees of freedom that their spread is
 * used only when an F test shows it to be larger than the noise within them explains.
 */
public final class MeanVariance {
    /** From this many replications on, their own spread gives the interval, with no assumption about the noise. */
    public static final int ENOUGH_REPLICATIONS = 5;

    /** A few replications disagree when their spread would be this rare by the noise within them. */
    private static final double DISAGREEMENT_LEVEL = 0.99;

    private MeanVariance() {}

    /** The mean is over so many steps in all. With two or more replications, their spread gives the error across. */
    public static StandardError of(RetainedStretch stretch, double allSteps, int replications, double across) {
        double steps = stretch.averaged ? stretch.residuals.length() : allSteps;
        double error = Math.sqrt(stretch.longRun.value / steps) * stretch.residuals.unit();
        double skew = new SkewnessCorrection(stretch.residuals, stretch.longRun.value, steps).ofMean();
        double freedom = stretch.longRun.degreesOfFreedom;
        int others = replications - 1;
        if (others > 0) {
            boolean enough = replications >= ENOUGH_REPLICATIONS && (!stretch.averaged || across > error);
            if (enough
                    || CriticalValues.exceedsFisher(Math.pow(across / error, 2), others, freedom, DISAGREEMENT_LEVEL)) {
                return new StandardError(across, others, skew, stretch.cycleOffset);
            }
        }
        return new StandardError(error, freedom, skew, stretch.cycleOffset);
    }
}
