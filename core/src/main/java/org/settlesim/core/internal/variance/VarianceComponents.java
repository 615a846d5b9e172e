package org.settlesim.core.internal.variance;

import org.settlesim.core.internal.math.CriticalValues;

/**
 * The variance of one replication's mean over a length L, as between + within / L: the one-way random-effects model.
 * The part between replications is there when each draws something of its own for the whole run, and no length lessens it.
 */
public final class VarianceComponents {
    private final double between;
    private final double within;
    private final double degreesOfFreedom;
    private final double shortest;

    /** The degrees of freedom are those of the sum. Nothing is known of lengths below the shortest. */
    public VarianceComponents(double between, double within, double degreesOfFreedom, double shortest) {
        this.shortest = shortest;
        this.between = between;
        this.within = within;
        this.degreesOfFreedom = degreesOfFreedom;
    }

    /** Returns a copy that holds only from this length on. */
    public VarianceComponents knownFrom(double length) {
        return new VarianceComponents(between, within, degreesOfFreedom, Math.max(shortest, length));
    }

    public boolean differBetweenReplications() {
        return between > 0;
    }

    /**
     * Returns the length at which R replications give a t interval within the half-width h, with a given assurance;
     * infinity if none does. Their variance over this estimate is F(R - 1, v), so the length solves t<sup>2</sup> F
     * (between + within / L) / R = h<sup>2</sup>, with F at the quantile of the assurance.
     */
    public double lengthFor(int replications, double halfWidth, double level, double assurance) {
        double t = CriticalValues.student(level, replications - 1);
        double allowed = halfWidth
                * halfWidth
                * replications
                / (t * t * CriticalValues.fisher(assurance, replications - 1, degreesOfFreedom));
        return allowed > between ? Math.max(shortest, within / (allowed - between)) : Double.POSITIVE_INFINITY;
    }
}
