package org.settlesim.report.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Chooses the points of a long line to draw. Each stretch keeps its lowest and highest point, so no spike is lost.
 * Stretches start one point long and grow to a limit, so the start, where the warm-up is, can be zoomed the furthest.
 */
public final class Thinning {
    private Thinning() {}

    /** Returns at most {@code most} rising indices, the first and last among them. {@code most} is 100 or more. */
    static int[] indices(double[] y, int most) {
        if (y.length <= most) {
            return IntStream.range(0, y.length).toArray();
        }
        // Half of the stretches are of the full width. The growing ones number about (1 + ln widest) / growth.
        int stretches = (most - 2) / 4;
        int widest = (int) Math.ceil((double) y.length / stretches);
        double growth = (1 + Math.log(widest)) / (stretches - 1);
        List<Integer> kept = new ArrayList<>(List.of(0));
        for (int from = 1; from < y.length - 1; ) {
            int width = (int) Math.min(widest, Math.ceil(from * growth));
            int to = kept.size() + 4 >= most ? y.length - 1 : Math.min(y.length - 1, from + width);
            extremes(y, from, to, kept::add);
            from = to;
        }
        kept.add(y.length - 1);
        return kept.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Passes on the indices of a stretch's lowest and highest point in order, or just one if it is both. */
    public static void extremes(double[] y, int from, int to, IntConsumer kept) {
        int low = from;
        int high = from;
        for (int i = from + 1; i < to; i++) {
            low = y[i] < y[low] ? i : low;
            high = y[i] > y[high] ? i : high;
        }
        kept.accept(Math.min(low, high));
        if (low != high) {
            kept.accept(Math.max(low, high));
        }
    }
}
