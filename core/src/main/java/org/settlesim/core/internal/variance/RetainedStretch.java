package org.settlesim.core.internal.variance;

import org.settlesim.core.internal.cycle.HarmonicRegression;
import org.settlesim.core.internal.math.CriticalValues;

/**
 * The steps after a cut, prepared for {@link StationarityCheck} and {@link MeanVariance}: standardised, with cycles
 * subtracted, and with the long-run variance fitted.
 *
 * <p>A slow pattern that every replication shares is seen only once, however many there are, so their average then
 * stands in as one run. That is found by a one-way analysis of variance on the slowest {@link CosineCoefficients}: F =
 * sum(common<sup>2</sup> / S) / sum(disagreement / (R - 1) / S), with S the fitted spectrum and R replications.
 */
public final class RetainedStretch {
    /** The slowest coefficients, in which a pattern that the replications share would move the mean. */
    private static final int SHARED_COEFFICIENTS = 12;

    private static final double SHARED_LEVEL = 0.999;

    final StandardizedReplications residuals;
    final StandardizedReplications dampedResiduals;
    final CosineCoefficients dampedCoefficients;
    final SpectralVarianceModel dampedModel;

    /** The steps with their cycles left in, unless those are most of their variance. */
    final StandardizedReplications irregular;

    /** What an unfinished cycle adds to the mean, in the output's own units. */
    final double cycleOffset;

    /** Whether the residuals are the average of several replications. */
    final boolean averaged;

    public final HarmonicRegression cycles;

    final SpectralVarianceModel model;

    /** The long-run variance of one row of the residuals. */
    final SpectralVarianceModel.Variance longRun;

    /** The period, in steps, is that of a cycle which the whole run has shown, or 0. */
    public RetainedStretch(StandardizedReplications kept, double knownPeriod) {
        this.cycles = HarmonicRegression.find(kept.average, 0, knownPeriod);
        StandardizedReplications acyclic = kept.minus(cycles);
        StandardizedReplications damped = acyclic.damped();
        CosineCoefficients coefficients = new CosineCoefficients(damped, 0);
        SpectralVarianceModel spectrum = SpectralVarianceModel.of(coefficients);
        this.averaged = sharesAPattern(coefficients, spectrum);
        this.residuals = averaged ? acyclic.averaged() : acyclic;
        this.dampedResiduals = averaged ? residuals.damped() : damped;
        boolean regular =
                !cycles.isEmpty() && 2 * acyclic.variance() * Math.pow(acyclic.unit / kept.unit, 2) < kept.variance();
        this.irregular = regular ? acyclic : kept;
        this.dampedCoefficients = averaged ? new CosineCoefficients(dampedResiduals, 0) : coefficients;
        this.dampedModel = averaged ? SpectralVarianceModel.of(dampedCoefficients) : spectrum;
        this.cycleOffset = cycles.offsetAfter(0) * kept.unit;
        this.model = SpectralVarianceModel.of(new CosineCoefficients(residuals, 0));
        this.longRun = model.longRun();
    }

    /** Returns whether these replications rise and fall together by more than chance. */
    public static boolean shareAPattern(StandardizedReplications data) {
        CosineCoefficients coefficients = new CosineCoefficients(data.damped(), 0);
        return sharesAPattern(coefficients, SpectralVarianceModel.of(coefficients));
    }

    private static boolean sharesAPattern(CosineCoefficients coefficients, SpectralVarianceModel model) {
        int others = coefficients.replications() - 1;
        if (others == 0) {
            return false;
        }
        double common = 0;
        double own = 0;
        for (int j = 1; j <= SHARED_COEFFICIENTS; j++) {
            double expected = model.ofCoefficient(j).value;
            common += coefficients.common(j) * coefficients.common(j) / expected;
            own += coefficients.disagreement(j) / others / expected;
        }
        return CriticalValues.exceedsFisher(
                common / own, SHARED_COEFFICIENTS, SHARED_COEFFICIENTS * (double) others, SHARED_LEVEL);
    }
}
