package org.settlesim.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.settlesim.core.note.Terms;

/** Seeded series whose steady-state means are known. */
final class Samples {
    static final Terms FLAGS = Terms.of(
            "give", (option, value) -> ((option.equals("compare") ? "settle " : "--") + option + " " + value).strip());

    private Samples() {}

    /** First-order autoregressive noise around 0, plus a bias that depends on the step, counted from 1. */
    static double[] noisy(SplittableRandom random, int length, double memory, IntToDoubleFunction bias) {
        double[] values = new double[length];
        double noise = 0;
        for (int i = 0; i < length; i++) {
            noise = memory * noise + random.nextGaussian();
            values[i] = noise + bias.applyAsDouble(i + 1);
        }
        return values;
    }

    static double[] white(long seed, int length) {
        return noisy(new SplittableRandom(seed), length, 0, step -> 0);
    }

    /** Noise around 10 that starts 20 too low and has recovered by step 200. */
    static double[] ramp(long seed, int length) {
        return noisy(new SplittableRandom(seed), length, 0, step -> 10 - Math.max(0, 0.1 * (200 - step)));
    }

    /** Waiting times in an M/M/1 queue with service rate 1, whose mean is load / (1 - load). */
    static DoubleSupplier queue(SplittableRandom random, double load, int waiting) {
        double[] wait = {
            IntStream.range(0, waiting)
                    .mapToDouble(i -> random.nextExponential())
                    .sum()
        };
        return () -> {
            double now = wait[0];
            wait[0] = Math.max(0, now + random.nextExponential() - random.nextExponential() / load);
            return now;
        };
    }

    static double[] waits(SplittableRandom random, int length, double load, int waiting) {
        DoubleSupplier queue = queue(random, load, waiting);
        return IntStream.range(0, length).mapToDouble(i -> queue.getAsDouble()).toArray();
    }

    static double[] formula(int length, IntToDoubleFunction value) {
        return IntStream.range(0, length).mapToDouble(value).toArray();
    }

    static double[] irregularTimes(long seed, int length) {
        double[] times = new SplittableRandom(seed).doubles(length, 0, 3).toArray();
        Arrays.parallelPrefix(times, Double::sum);
        return times;
    }

    static Series replications(double[]... runs) {
        return Series.join(
                Arrays.stream(runs).map(run -> Series.tally("y", run)).toList());
    }

    static Analysis analyze(double[]... runs) {
        return Analyzer.defaults().analyze(replications(runs));
    }

    /** Every method errs on a few runs in a hundred, so a property has to hold on 36 of 40 seeds. */
    static void assertUsually(IntPredicate holdsForSeed) {
        assertThat(IntStream.range(0, 40).filter(holdsForSeed).count())
                .as("seeds of 40")
                .isGreaterThanOrEqualTo(36);
    }

    static double mean(double[] values, long from) {
        return Arrays.stream(values).skip(from).average().orElseThrow();
    }
}
