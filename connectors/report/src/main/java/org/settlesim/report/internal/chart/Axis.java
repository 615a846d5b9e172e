package org.settlesim.report.internal.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.report.internal.Digits;

/** A range with round ticks, at any magnitude and offset. Ticks are decimal, so that their labels are exact. */
final class Axis {
    private static final int TICKS = 6;

    final List<BigDecimal> ticks = new ArrayList<>();
    private final double low;
    private final double high;
    private final boolean log;

    /** Holds the finite values, with a margin that is this share of their range. It is never empty. */
    Axis(DoubleStream values, boolean log, double margin) {
        this.log = log;
        DoubleSummaryStatistics range =
                values.map(this::scaled).filter(Double::isFinite).summaryStatistics();
        double least = range.getCount() == 0 ? 0 : range.getMin();
        double most = range.getCount() == 0 ? 0 : range.getMax();
        double size = Math.max(-least, most);
        boolean flat = most - least <= Math.max(size * 1e-14, Double.MIN_NORMAL);
        double extra = flat ? size < 1e-300 ? 1 : size / 10 : margin * (most - least);
        this.low = least - extra;
        this.high = most + extra;
        if (log && high - low >= 1) {
            decades();
        } else {
            steps(log ? StrictMath.pow(10, low) : low, log ? StrictMath.pow(10, high) : high);
        }
    }

    private double scaled(double value) {
        return log ? StrictMath.log10(value) : value;
    }

    private void steps(double from, double to) {
        double rough = Math.max(Double.MIN_NORMAL, (to - from) / TICKS);
        int exponent = (int) Math.floor(StrictMath.log10(rough));
        double leading = rough / StrictMath.pow(10, exponent);
        BigDecimal step =
                BigDecimal.valueOf(leading > 5 ? 10 : leading > 2 ? 5 : 2).scaleByPowerOfTen(exponent);
        BigDecimal tick =
                BigDecimal.valueOf(from).divide(step, 0, RoundingMode.CEILING).multiply(step);
        for (; tick.compareTo(BigDecimal.valueOf(to)) <= 0; tick = tick.add(step)) {
            ticks.add(tick);
        }
    }

    private void decades() {
        for (int power = (int) Math.floor(low); power <= high; power += (int) Math.ceil((high - low) / TICKS)) {
            for (int factor : high - low < 3 ? List.of(1, 2, 5) : List.of(1)) {
                ticks.add(BigDecimal.valueOf(factor).scaleByPowerOfTen(power));
            }
        }
        ticks.removeIf(tick -> scaled(tick.doubleValue()) < low || scaled(tick.doubleValue()) > high);
    }

    /** Returns where a value lies between the pixels of the two ends. One beyond an end sits at it. */
    double place(double value, double start, double end) {
        return start + (end - start) * Math.max(0, Math.min(1, (scaled(value) - low) / (high - low)));
    }

    static String label(BigDecimal tick) {
        return Digits.written(tick.stripTrailingZeros());
    }

    int longestLabel() {
        return ticks.stream().mapToInt(tick -> label(tick).length()).max().orElse(1);
    }

    /** Returns the ticks whose labels fit side by side in this many characters, 0 among them if it is a tick. */
    List<BigDecimal> labelled(double characters) {
        int stride = (int) Math.ceil((longestLabel() + 1) * ticks.size() / characters);
        int zero = (int) ticks.stream().filter(tick -> tick.signum() < 0).count();
        return Lists.filter(ticks, tick -> (ticks.indexOf(tick) - zero) % stride == 0);
    }
}
