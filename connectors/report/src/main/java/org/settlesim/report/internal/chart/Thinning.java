package org.settlesim.report.internal.chart;

import java.util.Arrays;

/**
 * Chooses the points of a long line to draw. Each stretch keeps its lowest and highest point, so no spike is lost.
 * Stretches start one point long and grow to a limit, so the start, where the warm-up is, can be zoomed the furthest.
 */
final class Thinning {
    private Thinning() {}

    /** Returns at most {@code most} rising indices, the first and last among them. {@code most} is 100 or more. */
    static int[] indices(double[] y, int most) {
        if (y.length <= most) {
            int[] all = new int[y.length];
            Arrays.setAll(all, i -> i);
            return all;
        }
        // Half of the stretches are of the full width. The growing ones number about (1 + ln widest) / growth.
        int stretches = (most - 2) / 4;
        int widest = (int) Math.ceil((double) y.length / stretches);
        double growth = (1 + Math.log(widest)) / (stretches - 1);
        int[] kept = new int[most];
        int count = 1;
        for (int from = 1; from < y.length - 1; ) {
            int width = (int) Math.min(widest, Math.ceil(from * growth));
            int to = count + 4 >= most ? y.length - 1 : Math.min(y.length - 1, from + width);
            int low = from;
            int high = from;
            for (int i = from + 1; i < to; i++) {
                low = y[i] < y[low] ? i : low;
                high = y[i] > y[high] ? i : high;
            }
            kept[count++] = Math.min(low, high);
            if (low != high) {
                kept[count++] = Math.max(low, high);
            }
            from = to;
        }
        kept[count++] = y.length - 1;
        return Arrays.copyOf(kept, count);
    }
}
