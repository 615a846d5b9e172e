package org.settlesim.watch.run;

import java.util.List;
import org.settlesim.core.Chart;
import org.settlesim.core.Kind;
import org.settlesim.core.Series;
import org.settlesim.core.internal.text.Wording;

/**
 * How far one run got. Without a clock, the three times are 0.
 *
 * @param observations of the output that has most
 * @param start the clock near the first record of any output
 * @param end the clock at the last record of any output
 * @param silence no less than the longest time in which nothing was recorded
 */
record Extent(long observations, double start, double end, double silence) {
    private static final int FEWEST_FOR_GAPS = 3;

    static Extent of(List<Series> outputs) {
        long observations = outputs.stream()
                .mapToLong(output -> output.length().observations())
                .max()
                .orElse(0);
        List<Series> clocked = outputs.stream().filter(Series::hasClock).toList();
        double end = clocked.stream().mapToDouble(Extent::end).max().orElse(0);
        double start = end;
        double silence = Double.POSITIVE_INFINITY;
        for (Series output : clocked) {
            if (output.observations() < FEWEST_FOR_GAPS) {
                continue;
            }
            Chart chart = output.chart();
            if (chart.x().length > 0) {
                start = Math.min(start, chart.x()[0]);
                silence = Math.min(silence, Math.max(longestGap(chart, output.kind()), end - end(output)));
            }
        }
        return new Extent(observations, start, end, Double.isFinite(silence) ? silence : 0);
    }

    private static double end(Series output) {
        return output.length().time().orElseThrow();
    }

    /** A tally's chart has a point at a record. A level's has even steps, so a gap shows as a flat stretch. */
    private static double longestGap(Chart chart, Kind kind) {
        double[] clock = chart.x();
        double[] value = chart.line("average");
        double longest = 0;
        int from = 0;
        for (int i = 1; i < clock.length; i++) {
            longest = Math.max(longest, clock[i] - clock[kind == Kind.TALLY ? from : Math.max(0, from - 1)]);
            if (kind == Kind.TALLY || Math.abs(value[i] - value[i - 1]) > 1e-9 * Math.abs(value[i])) {
                from = i;
            }
        }
        return longest;
    }

    double duration() {
        return end - start;
    }

    String inWords() {
        return Wording.count(observations, "value") + (end == 0 ? "" : ", up to time " + Wording.number(end));
    }
}
