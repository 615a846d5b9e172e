package org.settlesim.lab.study;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.settlesim.core.internal.math.Lists;

/** The yardsticks for methods: deleting nothing, and the one fixed cut with the least error over all the runs. */
final class Hindsight {
    private static final int STEPS = 200;
    private static final double LATEST = 0.75;

    private final List<Baseline> baselines;
    private final int bestStep;

    Hindsight(List<Baseline> baselines) {
        this.baselines = baselines;
        this.bestStep = IntStream.rangeClosed(0, STEPS)
                .boxed()
                .min(Comparator.comparingDouble(step -> StatUtils.sum(squaredErrors(step))))
                .orElseThrow();
    }

    /** The cuts tried lie closer together near the start, where most warm-ups end. */
    private static int cutAt(int step, int length) {
        return (int) (LATEST * length * step * step / (STEPS * STEPS));
    }

    int bestCut(int length) {
        return cutAt(bestStep, length);
    }

    double[] squaredErrors() {
        return squaredErrors(bestStep);
    }

    Statistic rmse() {
        return Statistic.mean(squaredErrors()).root();
    }

    double[] uncutMse() {
        return Lists.doubles(baselines, one -> one.mse);
    }

    double[] uncutVariance() {
        return Lists.doubles(baselines, one -> one.variance);
    }

    private double[] squaredErrors(int step) {
        return Lists.doubles(baselines, one -> one.errors[step] * one.errors[step]);
    }

    /** What is kept of each run. */
    static final class Baseline {
        private final double[] errors;
        private final double mse;
        private final double variance;

        Baseline(CumulativeErrors run, int length) {
            errors = Lists.tabulate(STEPS + 1, step -> run.error(run.everywhere(cutAt(step, length))));
            mse = run.mahajanMse(run.everywhere(0));
            variance = run.mahajanVariance(run.everywhere(0));
        }
    }
}
