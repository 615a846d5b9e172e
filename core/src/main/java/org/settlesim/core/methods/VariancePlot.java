package org.settlesim.core.methods;

import java.util.Optional;
import org.settlesim.core.Chart;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.internal.math.Moments;

/**
 * Gordon's (1969) rule. In steady state the spread of the replications' running means falls as one over root n. The
 * curve is that spread times root n, so Gordon's slope of -1/2 on log axes is a level here.
 */
final class VariancePlot implements Rule {
    private static final int FEWEST_REPLICATIONS = 3;
    static final Parameter BATCHES = Batches.COUNT.byDefault(200);

    @Override
    public Finding find(Ensemble data, MethodSettings settings) {
        if (data.replications() < FEWEST_REPLICATIONS) {
            return Refusals.tooFewReplications(FEWEST_REPLICATIONS);
        }
        Batches batches = new Batches(Steps.averageOf(data), settings.whole(BATCHES));
        double[] curve = curve(data, batches.size);
        double level = LevellingPoint.level(curve);
        if (level == 0) {
            return Refusals.outright(Notes.of("no-spread-to-plot"));
        }
        // Three standard errors of the log of a standard deviation.
        double factor = Math.exp(3 / Math.sqrt(2.0 * (data.replications() - 1)));
        return batches.cutting(
                LevellingPoint.lastOutside(curve, level / factor, level * factor), LevellingPoint.NEVER_LEVEL);
    }

    @Override
    public Optional<Chart> chart(Ensemble data, MethodSettings settings) {
        if (data.replications() < FEWEST_REPLICATIONS) {
            return Optional.empty();
        }
        Batches batches = new Batches(Steps.averageOf(data), settings.whole(BATCHES));
        double[] curve = curve(data, batches.size);
        return Optional.of(batches.chart("Variance plot", "spread times sqrt(n)", curve)
                .withLevel("level", LevellingPoint.level(curve)));
    }

    private static double[] curve(Ensemble data, int size) {
        double[][] running = new double[data.length() / size][data.replications()];
        for (int r = 0; r < data.replications(); r++) {
            Batcher sums = new Batcher(Steps.replicationOf(data, r));
            for (int point = 0; point < running.length; point++) {
                running[point][r] = sums.mean(0, (point + 1) * size);
            }
        }
        return Lists.tabulate(
                running.length, point -> Math.sqrt(Moments.variance(running[point]) * (point + 1) * size));
    }
}
