package org.settlesim.core;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.settlesim.core.internal.record.Sketch;
import org.settlesim.core.internal.variance.MeanVariance;
import org.settlesim.core.internal.variance.RetainedStretch;
import org.settlesim.core.internal.variance.StandardError;
import org.settlesim.core.internal.variance.StationarityCheck;

/**
 * The series of "is the value at or below x", after a cut. Its mean is a share, so the machinery for means gives that
 * share's standard error, with autocorrelation and cycles allowed for. Replications weigh by what they keep, so that
 * every entity counts once.
 */
final class Indicator {
    /** A long early visit to the tail looks like a transient, and cutting it would bias the tail low. */
    private static final double TRANSIENT_CHANCE = 0.002;

    /** A sketch keeps its weights to about this share. */
    static final double ROUNDING = 1e-7;

    private final Series series;
    private final Truncation truncation;

    /** The cuts are positions, one for each replication. */
    private Indicator(Series series, double[] cuts) {
        this.series = series;
        this.truncation = new Truncation(series, cuts, true, OptionalDouble.empty());
    }

    /** Returns the exact indicator of a limit that was recorded. */
    static Indicator recorded(Series series, double limit, double[] cuts) {
        Series indicator =
                series.map(record -> record.withSlices(record.distribution().indicatorOf(limit)));
        double[] whole = new double[cuts.length];
        Arrays.setAll(
                whole,
                i -> upToMultiple(cuts[i], series.all().get(i).record().slices().width()));
        return new Indicator(indicator, whole);
    }

    /** Returns the indicator of any x, in the blocks of the sketch. The cuts lie between blocks. */
    static Indicator sketched(Series series, double x, double[] cuts) {
        return new Indicator(
                series.map(record -> {
                    Sketch sketch = record.distribution().sketch();
                    return record.withSlices(
                            record.slices().widenedTo(sketch.width()).withSums(sketch.weightsUpTo(x)));
                }),
                cuts);
    }

    static double upToMultiple(double position, double width) {
        return Math.ceil(position / width) * width;
    }

    Truncation truncation() {
        return truncation;
    }

    double share() {
        return Math.max(0, Math.min(1, truncation.mean()));
    }

    /** Returns the cuts after which this share has warmed up, if it clearly does so later than the present ones. */
    Optional<Truncation> laterWarmup() {
        Ensemble data = Ensemble.of(series, Detail.SUMMARY).alignedWithCycles();
        Auto.Fit fit = Auto.fitFrom(data, 0);
        boolean later = fit.chance < TRANSIENT_CHANCE && fit.transientEnd > data.stepsIn(truncation);
        return later ? Optional.of(Truncation.common(series, data, fit.finding.cut())) : Optional.empty();
    }

    /** Returns the standard error from the spread of the replications alone, or nothing for a single one. */
    Optional<StandardError> errorAcross() {
        int others = truncation.means().length - 1;
        return others < 1 ? Optional.empty() : Optional.of(new StandardError(truncation.errorOfRatio(), others, 0, 0));
    }

    /** Returns the standard error of a share that is stationary after the cut, or nothing if it drifts. */
    Optional<StandardError> error(Optional<Cycle> cycle) {
        Ensemble data = Ensemble.of(series, Detail.SUMMARY).alignedWithCycles();
        int from = data.stepsIn(truncation);
        if (data.length() - from < Auto.FEWEST_STEPS) {
            return errorAcross();
        }
        RetainedStretch retained = data.retainedFrom(from, cycle);
        if (StationarityCheck.clearlyDrifts(retained)) {
            return Optional.empty();
        }
        return Optional.of(MeanVariance.of(
                retained,
                truncation.effectiveLength() / data.step(),
                truncation.means().length,
                truncation.errorOfRatio()));
    }
}
