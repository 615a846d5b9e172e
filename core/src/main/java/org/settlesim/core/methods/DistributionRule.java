package org.settlesim.core.methods;

import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.catalogue.Notes;

/** Bause and Eickhoff's (2003) algorithms, which compare the distribution across replications from step to step. */
enum DistributionRule implements Rule {
    STATIC,
    DYNAMIC;

    /** Trying every step would take quadratic time, so late candidates are one part in so many apart. */
    private static final int CANDIDATE_SPACING = 50;

    static final Parameter MISSES =
            Parameter.fraction("misses", "the share of steps that may differ").byDefault(0.05);
    static final Parameter RATIO = Parameter.whole("ratio", "the steps compared for each one deleted", 1, 1000)
            .byDefault(10);

    @Override
    public Finding find(Ensemble data, MethodSettings settings) {
        if (data.replications() < StepSamples.FEWEST_REPLICATIONS) {
            return Refusals.tooFewReplications(StepSamples.FEWEST_REPLICATIONS);
        }
        StepSamples samples = new StepSamples(data, settings.number(BiasTest.ALPHA));
        if (!samples.canDiffer()) {
            return Refusals.outright(Notes.of("too-few-for-alpha"));
        }
        return this == STATIC
                ? againstLast(samples, data.length(), settings.number(MISSES))
                : againstLater(samples, data.length(), settings.number(MISSES), settings.whole(RATIO));
    }

    private static Finding againstLast(StepSamples samples, int length, double allowed) {
        int last = length - 1;
        int cut = length;
        int misses = 0;
        for (int step = last - 1; step >= 0; step--) {
            misses += samples.differ(step, last) ? 1 : 0;
            if (misses <= allowed * (last - step)) {
                cut = step;
            }
        }
        return Refusals.unlessInFirstHalf(cut, length, Notes.of("asd-differs"));
    }

    private static Finding againstLater(StepSamples samples, int length, double allowed, int ratio) {
        int latest = length / (ratio + 1);
        for (int candidate = 1; candidate <= latest; candidate += Math.max(1, candidate / CANDIDATE_SPACING)) {
            int compared = candidate * ratio;
            int misses = 0;
            for (int step = candidate; step < candidate + compared && misses <= allowed * compared; step++) {
                misses += samples.differ(candidate - 1, step) ? 1 : 0;
            }
            if (misses <= allowed * compared) {
                return Finding.cutAt(candidate - 1);
            }
        }
        return Finding.cutAt(latest).withCodedRefusal(Notes.of("add-no-match", ratio));
    }
}
