package org.settlesim.core.internal.tail;

import java.util.Optional;
import java.util.OptionalDouble;
import org.settlesim.core.internal.cycle.Cycle;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.internal.record.Sketch;
import org.settlesim.core.internal.series.Replications;
import org.settlesim.core.internal.series.StepTable;
import org.settlesim.core.internal.series.Truncation;
import org.settlesim.core.internal.variance.MeanVariance;
import org.settlesim.core.internal.variance.RetainedStretch;
import org.settlesim.core.internal.variance.StandardError;
import org.settlesim.core.internal.variance.StationarityCheck;
import org.settlesim.core.internal.warmup.AutoFit;

/**
 * The series of "is the value at or below x", after a cut. Its mean is a share, so the machinery for means gives that
 * share's standard error, with autocorrelation and cycles allowed for. Replications weigh by what they keep, so that
 * every entity counts once.
 */
public final class Indicator {
    /** A long early visit to the tail looks like a transient, and cutting it would bias the tail low. */
    private static final double TRANSIENT_CHANCE = 0.002;

    /** A sketch keeps its weights to about this share. */
    public static final double ROUNDING = 1e-7;

    private final Replications series;
    public final Truncation truncation;

    /** The cuts are positions, one for each replication. */
    private Indicator(Replications series, double[] cuts) {
        this.series = series;
        this.truncation = new Truncation(series, cuts, true, OptionalDouble.empty());
    }

    /** Returns the exact indicator of a limit that was recorded. */
    static Indicator recorded(Replications series, double limit, double[] cuts) {
        Replications indicator =
                series.map(record -> record.withSlices(record.distribution().indicatorOf(limit)));
        double[] whole = Lists.tabulate(
                cuts.length, i -> upToMultiple(cuts[i], series.get(i).slices.width()));
        return new Indicator(indicator, whole);
    }

    /** Returns the indicator of any x, in the blocks of the sketch. The cuts lie between blocks. */
    static Indicator sketched(Replications series, double x, double[] cuts) {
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

    public double share() {
        return Math.max(0, Math.min(1, truncation.mean()));
    }

    /** Returns the cuts after which this share has warmed up, if it clearly does so later than the present ones. */
    public Optional<Truncation> laterWarmup() {
        StepTable data = StepTable.summaryOf(series).alignedWithCycles();
        AutoFit fit = AutoFit.of(data, 0);
        boolean later = fit.chance < TRANSIENT_CHANCE && fit.transientEnd > truncation.stepsOf(data);
        return later ? Optional.of(Truncation.common(series, data, fit.cut)) : Optional.empty();
    }

    /** Returns the standard error from the spread of the replications alone, or nothing for a single one. */
    public Optional<StandardError> errorAcross() {
        int others = truncation.means().length - 1;
        return others < 1 ? Optional.empty() : Optional.of(new StandardError(truncation.errorOfRatio(), others, 0, 0));
    }

    /** Returns the standard error of a share that is stationary after the cut, or nothing if it drifts. */
    public Optional<StandardError> error(Optional<Cycle> cycle) {
        StepTable data = StepTable.summaryOf(series).alignedWithCycles();
        int from = truncation.stepsOf(data);
        if (data.isTooShortFrom(from)) {
            return errorAcross();
        }
        RetainedStretch retained = data.retainedFrom(from, cycle);
        if (StationarityCheck.clearlyDrifts(retained)) {
            return Optional.empty();
        }
        return Optional.of(MeanVariance.of(
                retained,
                truncation.effectiveLength() / data.step,
                truncation.means().length,
                truncation.errorOfRatio()));
    }
}
