package org.settlesim.core.methods;

import org.jspecify.annotations.Nullable;

/**
 * The sums S(k) = sum over i up to k of (mean - x<sub>i</sub>): Schruben's standardised time series, before scaling. With
 * no bias, S(k) / (sigma sqrt(n)) tends to a Brownian bridge. S(n) is 0, so every loop stops short of it.
 */
final class StandardizedTimeSeries {
    private final Steps values;
    private final int length;
    private final double mean;
    private @Nullable Peaks peaks;

    StandardizedTimeSeries(Steps values) {
        this.values = values;
        this.length = values.length();
        this.mean = values.mean();
    }

    double[] sums() {
        double[] sums = new double[length];
        double sum = 0;
        for (int i = 0; i < length - 1; i++) {
            sum += mean - values.at(i);
            sums[i] = sum;
        }
        return sums;
    }

    /** Returns the area under the sums over n to the power 1.5, weighted by 1 - fall t at a share t of the stretch. */
    double area(double fall) {
        double sum = 0;
        double area = 0;
        double moment = 0;
        double position = 0;
        for (int i = 0; i < length - 1; i++) {
            sum += mean - values.at(i);
            position++;
            area += sum;
            moment += position * sum;
        }
        return (area - fall * moment / length) / (length * Math.sqrt(length));
    }

    /** As {@link #area}, weighted by exp(-rate t). */
    double decayingArea(double rate) {
        double factor = Math.exp(-rate / length);
        double weight = 1;
        double sum = 0;
        double area = 0;
        for (int i = 0; i < length - 1; i++) {
            sum += mean - values.at(i);
            weight *= factor;
            area += weight * sum;
        }
        return area / (length * Math.sqrt(length));
    }

    /** Returns the squared area, scaled to be the variance parameter times a chi-square with one degree of freedom. */
    double areaChiSquare() {
        double n = length;
        double area = area(0);
        return 12 * area * area * n * n / (n * n - 1);
    }

    /**
     * Returns how many values lie up to the first highest sum (side 1) or lowest (side -1); 0 if none is on that side.
     */
    int peak(int side) {
        return side > 0 ? peaks().highestAt : peaks().lowestAt;
    }

    /** Returns how far from zero that peak is. */
    double height(int side) {
        return side > 0 ? peaks().highest : -peaks().lowest;
    }

    /**
     * Returns the squared peak, scaled to be the variance parameter times a chi-square with three degrees of freedom.
     */
    double peakChiSquare(int side) {
        int k = peak(side);
        return k == 0 ? 0 : length * height(side) * height(side) / ((double) k * (length - k));
    }

    /** As {@link #peakChiSquare}, but where this side has no peak the other side, which has the same law, stands in. */
    double anyPeakChiSquare(int side) {
        return peakChiSquare(peak(side) == 0 ? -side : side);
    }

    /** Returns the sum of the squared sums over n squared. */
    double meanSquare() {
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < length - 1; i++) {
            sum += mean - values.at(i);
            squares += sum * sum;
        }
        return squares / length / length;
    }

    private Peaks peaks() {
        if (peaks == null) {
            peaks = new Peaks(values, mean);
        }
        return peaks;
    }

    private static final class Peaks {
        double highest;
        double lowest;
        int highestAt;
        int lowestAt;

        Peaks(Steps values, double mean) {
            double sum = 0;
            for (int count = 1; count < values.length(); count++) {
                sum += mean - values.at(count - 1);
                if (sum > highest) {
                    highest = sum;
                    highestAt = count;
                } else if (sum < lowest) {
                    lowest = sum;
                    lowestAt = count;
                }
            }
        }
    }
}
