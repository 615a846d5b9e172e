package org.settlesim.core.methods;

import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.settlesim.core.Chart;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.math.Moments;

/** The cumulative-mean rule (Gordon 1969): the running mean, read where it stays close to its last value. */
final class CumulativeMeanPlot extends Rule {
    private static final Parameter TOLERANCE = Parameter.fraction(
                    "tolerance", "the share of the curve's height that looks flat")
            .byDefault(0.05);

    CumulativeMeanPlot() {
        super(MethodEntry.of(
                        "cumulative-mean", Family.GRAPHICAL, "Where the running mean stays close to its last value.", 3)
                .taking(TOLERANCE));
    }

    @Override
    Finding find(Ensemble data, MethodSettings settings) {
        double[] run = data.average();
        double[] curve = Moments.runningMeans(run);
        double height = StatUtils.max(curve) - StatUtils.min(curve);
        double lateError = Math.sqrt(2 * LongRunVariance.byBatches(run).value() / run.length);
        double band = Math.max(settings.number(TOLERANCE) * height, 2 * lateError);
        double last = curve[curve.length - 1];
        return Refusals.unlessInFirstHalf(
                LevellingPoint.lastOutside(curve, last - band, last + band), run.length, LevellingPoint.NEVER_LEVEL);
    }

    @Override
    Optional<Chart> chart(Ensemble data, MethodSettings settings) {
        double[] curve = Moments.runningMeans(data.average());
        return Optional.of(Chart.over("Cumulative mean", Stretches.batchEnds(curve.length, 1))
                .withLine("running mean", curve)
                .withLevel("level", curve[curve.length - 1]));
    }
}
