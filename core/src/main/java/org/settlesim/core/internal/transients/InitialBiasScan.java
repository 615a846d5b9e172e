package org.settlesim.core.internal.transients;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.settlesim.core.internal.math.Moments;
import org.settlesim.core.internal.math.TailProbabilities;
import org.settlesim.core.internal.variance.CosineCoefficients;
import org.settlesim.core.internal.variance.SpectralVarianceModel;
import org.settlesim.core.internal.variance.StandardizedReplications;

/**
 * A scan statistic for initialisation bias, over windows of every length from the start. The score of a window of w
 * steps is |its mean - the mean of the r steps after it| / sqrt(V(w) (1 + w / r)). V(w), the variance of a mean of w
 * steps, comes from the second half: by overlapping batch means for short windows, and from the {@link
 * SpectralVarianceModel} for long ones.
 */
final class InitialBiasScan {
    private static final double WINDOW_GROWTH = 1.4;

    /** Short windows move the mean less and are more numerous, so they need a higher score, up to a limit. */
    private static final double THRESHOLD = 2.5;

    private static final double THRESHOLD_PER_LOG = 0.25;
    private static final double HIGHEST_THRESHOLD = 3.3;

    /** The yardstick has to hold this many windows for their spread to be measured directly. */
    private static final int WINDOWS_FOR_SPREAD = 16;

    /** With this many, an unusual window also has to lie outside the range of them all, in case they are skewed. */
    private static final int WINDOWS_FOR_RANGE = 4;

    /** A real transient shows within this fraction of its own length. */
    private static final int QUIET_LEAD = 8;

    /** Keeps rounding from deciding between equal windows. */
    private static final double ROUNDING = 1e-6;

    private final double[] sums;
    private final double[][] rowSums;
    private final SpectralVarianceModel spectrum;
    private final boolean mostlyRests;
    private final int length;
    private final int half;
    private final int[] windows;
    private final double[] variances;

    InitialBiasScan(StandardizedReplications damped) {
        this.length = damped.length();
        this.half = length / 2;
        this.mostlyRests = damped.mostlyRests();
        this.sums = Moments.runningSums(damped.average);
        this.rowSums = new double[damped.rows.length][];
        Arrays.setAll(rowSums, r -> rowSums.length == 1 ? sums : Moments.runningSums(damped.rows[r]));
        this.spectrum = SpectralVarianceModel.of(new CosineCoefficients(damped, half));
        this.windows = IntStream.iterate(half, window -> window > 0, window -> (int) (window / WINDOW_GROWTH))
                .toArray();
        this.variances =
                Arrays.stream(windows).mapToDouble(this::varianceOfMean).toArray();
    }

    /** Returns the longest window from this step whose mean is unusual, or 0 if there is none. */
    int longestUnusual(int from) {
        for (int i = 0; i < windows.length; i++) {
            int window = windows[i];
            double threshold = THRESHOLD + THRESHOLD_PER_LOG * Math.log((double) (length - from) / window);
            if (score(from, i) > Math.min(HIGHEST_THRESHOLD, threshold)
                    && (window * WINDOWS_FOR_RANGE > length - half || isOutsideRange(mean(from, window), window))) {
                return window;
            }
        }
        return 0;
    }

    /** Returns whether the run opens quietly at its usual value, so that what stands out later is only a burst. */
    boolean startsAtRest() {
        int lead = 0;
        while (lead < half && sums[lead + 1] == 0) {
            lead++;
        }
        if (lead == 0 || !mostlyRests) {
            return false;
        }
        int window = windows[
                IntStream.range(0, windows.length)
                        .boxed()
                        .max(Comparator.comparingDouble(i -> score(0, i)))
                        .orElseThrow()];
        return lead * QUIET_LEAD >= window && Math.abs(mean(0, window)) > Math.abs(mean(window, length - window));
    }

    /** Returns the least two-sided p-value of the windows from the start, times their number (Bonferroni's bound). */
    double chance() {
        double least = 1;
        for (int i = 0; i < windows.length; i++) {
            int tail = length - half;
            // Overlapping batch means have 1.5 degrees of freedom for each batch that fits.
            double freedom = windows[i] * WINDOWS_FOR_SPREAD > tail
                    ? spectrum.ofCoefficient(0.5 * tail / windows[i]).degreesOfFreedom
                    : 1.5 * tail / windows[i] * rowSums.length;
            least = Math.min(least, TailProbabilities.student(score(0, i), 1, (int) Math.ceil(freedom)));
        }
        return Math.min(1, least * windows.length);
    }

    double highestScore(int from) {
        return IntStream.range(0, windows.length)
                .mapToDouble(i -> score(from, i))
                .max()
                .orElse(0);
    }

    /** Returns the variance per step that governs long averages across the replications. */
    double longRunVariance() {
        return spectrum.ofCoefficient(1).value / rowSums.length;
    }

    /** Returns how many standard errors the mean of a window lies from that of everything after it. */
    private double score(int from, int index) {
        int window = windows[index];
        int rest = length - from - window;
        if (rest < window) {
            return 0;
        }
        double gap = Math.abs(mean(from, window) - mean(from + window, rest));
        return gap / (ROUNDING + Math.sqrt(variances[index] * (1 + (double) window / rest)));
    }

    private double mean(int from, int window) {
        return (sums[from + window] - sums[from]) / window;
    }

    private double varianceOfMean(int window) {
        int tail = length - half;
        if (window * WINDOWS_FOR_SPREAD > tail) {
            // A window stands out against the wave whose quarter-turn it fills.
            return spectrum.ofCoefficient(0.5 * tail / window).value / window / rowSums.length;
        }
        double squares = 0;
        int count = 0;
        for (double[] row : rowSums) {
            double expected = (row[length] - row[half]) * window / tail;
            for (int i = half; i + window <= length; i += 1 + window / 4) {
                double deviation = row[i + window] - row[i] - expected;
                squares += deviation * deviation;
                count++;
            }
        }
        return squares / count / window / window / rowSums.length;
    }

    private boolean isOutsideRange(double head, int window) {
        boolean above = true;
        boolean below = true;
        for (int i = half; i + window <= length && (above || below); i++) {
            above &= head > mean(i, window) + ROUNDING;
            below &= head < mean(i, window) - ROUNDING;
        }
        return above || below;
    }
}
