package org.settlesim.core.methods;

import org.apache.commons.math3.stat.StatUtils;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.math.Moments;

/** Schriber's rule: the warm-up is over once the latest few batch means all lie close together. */
final class Schriber implements Rule {
    private static final double DEVIATIONS = 3;
    static final Parameter BATCHES = Batches.COUNT.byDefault(50);
    static final Parameter COUNT =
            Parameter.whole("count", "the batch means that must agree", 2, 100).byDefault(5);
    static final Parameter TOLERANCE = Parameter.positive(
                    "tolerance", "the widest gap between them, in the output's units")
            .byDefault("3 standard deviations of a late batch mean");

    @Override
    public Finding find(Ensemble data, MethodSettings settings) {
        Batches batches = new Batches(Steps.averageOf(data), settings.whole(BATCHES));
        double[] means = batches.means;
        double[] late = Steps.of(means).secondHalf().toArray();
        // Successive differences, because a trend would inflate the plain deviation until it passed.
        double tolerance = settings.number(
                TOLERANCE,
                DEVIATIONS * Math.sqrt(Moments.squaredJumps(late, 1, late.length) / (2 * (late.length - 1))));
        int count = settings.whole(COUNT);
        int end = count;
        while (end <= means.length
                && StatUtils.max(means, end - count, count) - StatUtils.min(means, end - count, count) > tolerance) {
            end++;
        }
        return batches.cutting(end, Notes.of("schriber-never-close", count));
    }
}
