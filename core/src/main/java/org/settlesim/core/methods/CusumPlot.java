package org.settlesim.core.methods;

import java.util.Optional;
import org.settlesim.core.Chart;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.catalogue.Notes;

/** Schruben's CUSUM plot (Nelson 1992). Bias holds the sums away from zero, and they turn back where it ends. */
final class CusumPlot implements Rule {
    /** A Brownian bridge strays further than this one time in twenty. */
    private static final double KOLMOGOROV_LIMIT = 1.358;

    static final Parameter BATCHES = Batches.COUNT.byDefault(100);

    @Override
    public Finding find(Ensemble data, MethodSettings settings) {
        Batches batches = new Batches(Steps.averageOf(data), settings.whole(BATCHES));
        double[] means = batches.means;
        double variance = LongRunVariance.byBatches(Steps.of(means)).value;
        int deleted = LevellingPoint.isStillMoving(means) ? means.length : 0;
        while (deleted <= means.length / 2) {
            StandardizedTimeSeries bridge =
                    new StandardizedTimeSeries(Steps.of(means).from(deleted));
            int side = bridge.height(1) >= bridge.height(-1) ? 1 : -1;
            if (bridge.height(side) <= KOLMOGOROV_LIMIT * Math.sqrt(variance * (means.length - deleted))) {
                break;
            }
            deleted += bridge.peak(side);
        }
        return batches.cutting(deleted, Notes.of("cusum-late-change"));
    }

    @Override
    public Optional<Chart> chart(Ensemble data, MethodSettings settings) {
        Batches batches = new Batches(Steps.averageOf(data), settings.whole(BATCHES));
        return Optional.of(batches.chart(
                        "CUSUM plot", "cumulative sum", new StandardizedTimeSeries(Steps.of(batches.means)).sums())
                .withLevel("zero", 0));
    }
}
