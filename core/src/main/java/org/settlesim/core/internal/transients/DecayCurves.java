package org.settlesim.core.internal.transients;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.internal.math.Moments;

/**
 * How a transient dies away, by model averaging. Curves A (1 - t/T)<sup>p</sup> of many lengths T and a few shapes p are
 * fitted by least squares and weighted by their likelihood, exp(explained sum of squares / (2 long-run variance)). Each
 * votes for the cut d with the least k bias(d)<sup>2</sup> + variance / (n - d), so the cut allows for the part of the
 * transient that is hidden in the noise.
 */
final class DecayCurves {
    /** A step, a ramp, a parabola, and nearly an exponential. */
    private static final int[] POWERS = {0, 1, 2, 8};

    private static final double GRID_GROWTH = 1.07;

    /** Bias counts this many times as much as noise, because later replications do not average it away. */
    private static final double BIAS_WEIGHT = 4;

    /** Cutting late costs less than cutting early, so the cut is enough for two curves in three. */
    private static final double CURVES_SERVED = 0.67;

    private static final double NEGLIGIBLE = 1e-6;

    private final int length;
    private final double variance;
    private final int[] edges;
    private final double[] inverseWidths;
    private final List<Curve> curves = new ArrayList<>();
    private final double[] weights;

    /** Fits the values from a given one on. No curve's mean life is longer than the longest unusual window. */
    DecayCurves(double[] values, int from, int longestLife, double variance) {
        this.length = values.length - from;
        this.variance = Math.max(variance, 1e-12);
        this.edges = grid(length);
        double mean = Moments.mean(values, from, values.length);
        double[] blocks = new double[edges.length - 1];
        Arrays.setAll(blocks, b -> Moments.mean(values, from + edges[b], from + edges[b + 1]) - mean);
        this.inverseWidths = new double[blocks.length];
        Arrays.setAll(inverseWidths, b -> 1.0 / (edges[b + 1] - edges[b]));
        for (int power : POWERS) {
            for (int life : edges) {
                if (life > 0 && life <= longestLife && life < length) {
                    curves.add(new Curve(power, life * (power + 1.0), blocks));
                }
            }
        }
        this.weights = Moments.probabilities(Lists.doubles(curves, curve -> curve.explained / (2 * this.variance)));
    }

    private static int[] grid(int length) {
        return IntStream.concat(
                        IntStream.iterate(
                                0, edge -> edge < length, edge -> Math.max(edge + 1, (int) (edge * GRID_GROWTH))),
                        IntStream.of(length))
                .toArray();
    }

    /** Returns the least cut, from 1 to the limit, that is enough for most of the curves by weight. */
    int bestCut(int limit) {
        double[] votes = new double[edges.length];
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] > NEGLIGIBLE) {
                votes[curves.get(i).bestEdge(limit)] += weights[i];
            }
        }
        int edge = 1;
        for (double served = votes[1]; served < CURVES_SERVED; served += votes[edge]) {
            edge++;
        }
        return Math.min(limit, edges[edge]);
    }

    /** Returns how far above its final level the stretch starts. */
    double amplitude() {
        return IntStream.range(0, weights.length)
                .mapToDouble(i -> weights[i] * curves.get(i).amplitude)
                .sum();
    }

    /** Returns the probability that the bias left after a cut is more than the standard error. */
    double chanceOfBias(int cut) {
        double error = Math.sqrt(variance / (length - cut));
        double chance = 0;
        for (int i = 0; i < weights.length; i++) {
            chance += Math.abs(curves.get(i).biasAfter(cut)) > error ? weights[i] : 0;
        }
        return chance;
    }

    private final class Curve {
        private final int power;
        private final double end;
        private final double inverseEnd;
        private final double area;
        private final double amplitude;
        private final double explained;

        Curve(int power, double end, double[] blocks) {
            this.power = power;
            this.end = end;
            this.inverseEnd = 1 / end;
            this.area = end / (power + 1);
            double products = 0;
            double squares = 0;
            double before = areaAfter(0);
            for (int b = 0; b < blocks.length && before > 0; b++) {
                double after = areaAfter(edges[b + 1]);
                products += (before - after) * blocks[b];
                squares += (before - after) * (before - after) * inverseWidths[b];
                before = after;
            }
            double total = areaAfter(0) - areaAfter(length);
            this.amplitude = products / (squares - total * total / length);
            this.explained = amplitude * products;
        }

        /** Returns the grid point at which cutting gives the least error in the mean, were this curve the truth. */
        int bestEdge(int limit) {
            int best = 1;
            double least = Double.POSITIVE_INFINITY;
            for (int edge = 1; edges[edge - 1] < Math.min(limit, end); edge++) {
                int cut = Math.min(limit, edges[edge]);
                double bias = biasAfter(cut);
                double loss = BIAS_WEIGHT * bias * bias + variance / (length - cut);
                if (loss < least) {
                    least = loss;
                    best = edge;
                }
            }
            return best;
        }

        double biasAfter(int cut) {
            return amplitude * (areaAfter(cut) - areaAfter(length)) / (length - cut);
        }

        private double areaAfter(double step) {
            if (step >= end) {
                return 0;
            }
            double left = 1 - step * inverseEnd;
            double rest = area * left;
            // The power is taken by squaring.
            for (int bits = power; bits > 0; bits >>= 1, left *= left) {
                rest *= (bits & 1) == 0 ? 1 : left;
            }
            return rest;
        }
    }
}
