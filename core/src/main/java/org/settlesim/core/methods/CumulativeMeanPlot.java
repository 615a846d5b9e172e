package org.settlesim.core.methods;

import java.util.Optional;
import org.settlesim.core.Chart;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;

/** The cumulative-mean rule (Gordon 1969): the running mean, read where it stays close to its last value. */
final class CumulativeMeanPlot implements Rule {
    static final Parameter TOLERANCE = Parameter.fraction(
                    "tolerance", "the share of the curve's height that looks flat")
            .byDefault(0.05);

    @Override
    public Finding find(Ensemble data, MethodSettings settings) {
        Steps run = Steps.averageOf(data);
        RunningMean running = new RunningMean(run);
        double lowest = run.at(0);
        double highest = lowest;
        for (int count = 2; count <= run.length(); count++) {
            double mean = running.ofFirst(count);
            if (mean < lowest) {
                lowest = mean;
            } else if (mean > highest) {
                highest = mean;
            }
        }
        double last = running.ofFirst(run.length());
        double lateError = Math.sqrt(2 * LongRunVariance.byBatches(run).value / run.length());
        double band = Math.max(settings.number(TOLERANCE) * (highest - lowest), 2 * lateError);
        return Refusals.unlessInFirstHalf(
                lastOutside(run, last - band, last + band), run.length(), LevellingPoint.NEVER_LEVEL);
    }

    private static int lastOutside(Steps run, double low, double high) {
        RunningMean running = new RunningMean(run);
        int last = 0;
        for (int count = 1; count <= run.length(); count++) {
            double mean = running.ofFirst(count);
            if (mean < low || mean > high) {
                last = count;
            }
        }
        return last;
    }

    @Override
    public Optional<Chart> chart(Ensemble data, MethodSettings settings) {
        double[] curve = RunningMean.atEach(Steps.averageOf(data));
        return Optional.of(
                Batches.chart("Cumulative mean", "running mean", curve, 1).withLevel("level", curve[curve.length - 1]));
    }
}
