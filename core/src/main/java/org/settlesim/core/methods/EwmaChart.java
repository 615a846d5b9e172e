package org.settlesim.core.methods;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.settlesim.core.Chart;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.internal.math.Moments;

/**
 * The method of Rossetti and others (2005). An exponentially weighted average runs backwards from the end, and
 * bisection finds the longest tail in which enough of it lies within the tail's own control limits.
 */
final class EwmaChart implements Rule {
    static final Parameter BATCHES = Batches.COUNT.byDefault(50);
    static final Parameter LAMBDA =
            Parameter.share("lambda", "the weight of the newest value").byDefault(0.2);
    static final Parameter WIDTH =
            Parameter.positive("width", "the limits, in standard deviations").byDefault(3);
    static final Parameter INSIDE = Parameter.share("inside", "the share that must lie within the limits")
            .byDefault(0.99);

    @Override
    public Finding find(Ensemble data, MethodSettings settings) {
        Batches batches = new Batches(Steps.averageOf(data), settings.whole(BATCHES));
        return batches.cutting(deleted(batches.means, settings), Notes.of("ewma-out-of-control"));
    }

    private static int deleted(double[] means, MethodSettings settings) {
        if (isInControl(means, settings)) {
            return 0;
        }
        // A tail of one value passes, and the whole fails.
        int more = Lists.firstWhere(means.length - 2, i -> !isInControl(last(means, i + 2), settings));
        return means.length - 1 - more;
    }

    private static double[] last(double[] values, int count) {
        return Arrays.copyOfRange(values, values.length - count, values.length);
    }

    private static boolean isInControl(double[] tail, MethodSettings settings) {
        double lambda = settings.number(LAMBDA);
        double limit = limit(tail, settings);
        double[] curve = smoothedFromEnd(tail, Moments.mean(tail), lambda);
        long inside = IntStream.range(0, tail.length)
                .filter(i -> Math.abs(curve[i]) <= limit * Math.sqrt(1 - Math.pow(1 - lambda, 2.0 * (tail.length - i))))
                .count();
        return inside >= settings.number(INSIDE) * tail.length;
    }

    private static double limit(double[] tail, MethodSettings settings) {
        double lambda = settings.number(LAMBDA);
        return settings.number(WIDTH) * Moments.deviation(tail) * Math.sqrt(lambda / (2 - lambda));
    }

    /** Returns the weighted average less the centre. */
    private static double[] smoothedFromEnd(double[] values, double centre, double lambda) {
        double[] curve = new double[values.length];
        double average = 0;
        for (int i = values.length - 1; i >= 0; i--) {
            average += lambda * (values[i] - centre - average);
            curve[i] = average;
        }
        return curve;
    }

    @Override
    public Optional<Chart> chart(Ensemble data, MethodSettings settings) {
        Batches batches = new Batches(Steps.averageOf(data), settings.whole(BATCHES));
        double[] means = batches.means;
        double[] tail = last(means, means.length - Math.min(means.length / 2, deleted(means, settings)));
        double centre = Moments.mean(tail);
        double[] curve = Arrays.stream(smoothedFromEnd(means, centre, settings.number(LAMBDA)))
                .map(deviation -> centre + deviation)
                .toArray();
        return Optional.of(batches.chart("EWMA chart", "weighted average, from the end", curve)
                .withLevel("centre", centre)
                .withLevel("upper limit", centre + limit(tail, settings))
                .withLevel("lower limit", centre - limit(tail, settings)));
    }
}
