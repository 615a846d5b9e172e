package org.settlesim.core.methods;

import java.util.Optional;
import org.settlesim.core.Chart;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;

/** Batch means averaged across replications (Banks and others 2001), read where they vary around a common mean. */
final class EnsembleAveragePlot implements Rule {
    static final Parameter BATCHES = Batches.COUNT.byDefault(50);

    @Override
    public Finding find(Ensemble data, MethodSettings settings) {
        Batches batches = new Batches(Steps.averageOf(data), settings.whole(BATCHES));
        return batches.cutting(LevellingPoint.start(Steps.of(batches.means)), LevellingPoint.NEVER_LEVEL);
    }

    @Override
    public Optional<Chart> chart(Ensemble data, MethodSettings settings) {
        Batches batches = new Batches(Steps.averageOf(data), settings.whole(BATCHES));
        return Optional.of(batches.chart("Ensemble averages", "batch mean", batches.means)
                .withLevel("level", LevellingPoint.level(batches.means)));
    }
}
