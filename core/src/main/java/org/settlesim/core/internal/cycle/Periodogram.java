package org.settlesim.core.internal.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.settlesim.core.internal.math.Moments;

/**
 * The periodogram I(k) = |sum (x<sub>t</sub> - mean) exp(-2 pi i k t / N)|<sup>2</sup>, searched for a spectral line.
 * A peak is one when its sinusoid explains many times what the neighbouring Fourier frequencies do, on both sides. This
 * local F test holds for coloured noise, which a test against the whole periodogram would take for a cycle.
 */
final class Periodogram {
    /** Frequencies on each side that set the background. */
    private static final int NEIGHBOURS = 10;

    /** Noise passes this many times its background in fewer than one run in two hundred. */
    private static final double OUTSTANDING = 25;

    /** Only so many of the likeliest peaks get the costly exact test. */
    private static final int TRIES = 3;

    /** Below this share of the second half's usual distance, a wave is rounding error. */
    private static final double SMALLEST_AMPLITUDE = 1e-4;

    private final double[] values;
    private final double[] power;
    private final int size;

    Periodogram(double[] values) {
        this.values = values;
        this.size = Integer.highestOneBit(values.length - 1) * 2;
        this.power = power(values, size);
    }

    /**
     * The values are real, so a transform of half the size does: with Z that of z<sub>t</sub> = x<sub>2t</sub> + i
     * x<sub>2t+1</sub>, X(k) = (Z(k) + Z*(-k)) / 2 - i exp(-2 pi i k / N) (Z(k) - Z*(-k)) / 2.
     */
    static double[] power(double[] values, int size) {
        int half = size / 2;
        double mean = Moments.mean(values, 0, values.length);
        double[][] parts = new double[2][half];
        for (int i = 0; i < values.length; i++) {
            parts[i & 1][i >> 1] = values[i] - mean;
        }
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
        double[] real = parts[0];
        double[] imaginary = parts[1];
        double[] power = new double[half + 1];
        double turnCos = Math.cos(Math.PI / half);
        double turnSin = Math.sin(Math.PI / half);
        double cos = 1;
        double sin = 0;
        for (int k = 0; k <= half / 2; k++) {
            int mirror = (half - k) & (half - 1);
            double evenReal = (real[k] + real[mirror]) / 2;
            double evenImaginary = (imaginary[k] - imaginary[mirror]) / 2;
            double oddReal = (imaginary[k] + imaginary[mirror]) / 2;
            double oddImaginary = (real[mirror] - real[k]) / 2;
            double x = cos * oddReal + sin * oddImaginary;
            double y = cos * oddImaginary - sin * oddReal;
            power[k] = (evenReal + x) * (evenReal + x) + (evenImaginary + y) * (evenImaginary + y);
            power[half - k] = (evenReal - x) * (evenReal - x) + (evenImaginary - y) * (evenImaginary - y);
            double next = cos * turnCos - sin * turnSin;
            sin = sin * turnCos + cos * turnSin;
            cos = next;
        }
        return power;
    }

    Optional<Sinusoid> outstandingSine(int fewestTurns) {
        double[] sums = Moments.runningSums(power);
        List<Integer> peaks = new ArrayList<>();
        for (int k = (int) Math.ceil((double) fewestTurns * size / values.length); k < power.length; k++) {
            boolean summit = power[k] > power[k - 1] && (k + 1 == power.length || power[k] >= power[k + 1]);
            // A peak leaks into its neighbours, so this first look asks for half of what the exact test does.
            if (summit && power[k] > OUTSTANDING / 2 * roughBackground(sums, k)) {
                peaks.add(k);
            }
        }
        return peaks.stream()
                .sorted(Comparator.comparingDouble(k -> -power[k]))
                .limit(TRIES)
                .map(k -> Sinusoid.near(values, 2 * Math.PI * k / size, 0.8 * Math.PI / size))
                .filter(this::standsOut)
                .findFirst();
    }

    private double roughBackground(double[] sums, int k) {
        int low = Math.max(1, k - 1 - 2 * NEIGHBOURS);
        int high = Math.min(power.length, k + 2 + 2 * NEIGHBOURS);
        int afterPeak = Math.min(power.length, k + 2);
        double slower = (sums[k - 1] - sums[low]) / (k - 1 - low);
        double faster = high == afterPeak ? slower : (sums[high] - sums[afterPeak]) / (high - afterPeak);
        return (slower + faster) / 2;
    }

    private boolean standsOut(Sinusoid sine) {
        double[] left = sine.values(0, values.length);
        Arrays.setAll(left, i -> i < values.length ? values[i] - left[i] : 0);
        double[] rest = Arrays.copyOf(left, values.length);
        double background = Math.max(background(rest, sine.frequency, -1), background(rest, sine.frequency, 1));
        return sine.explained > OUTSTANDING * background
                && sine.explained > SMALLEST_AMPLITUDE * SMALLEST_AMPLITUDE * values.length;
    }

    /** Leaves out the strongest neighbour where there are enough, since it may be another overtone. */
    private static double background(double[] rest, double frequency, int side) {
        double spacing = 2 * Math.PI / rest.length;
        double sum = 0;
        double strongest = 0;
        int count = 0;
        for (int i = 1; i <= NEIGHBOURS; i++) {
            double neighbour = frequency + side * i * spacing;
            if (neighbour > spacing / 2 && neighbour < Math.PI) {
                double explained = new Sinusoid(rest, neighbour).explained;
                sum += explained;
                strongest = Math.max(strongest, explained);
                count++;
            }
        }
        // The largest of ten exponential values is 29% of their sum on average.
        return count == NEIGHBOURS ? (sum - strongest) / (0.71 * count) : sum / Math.max(1, count);
    }
}
