package org.settlesim.core.methods;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.settlesim.core.Chart;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.math.Moments;
import org.settlesim.core.internal.math.StretchMeans;

/** Batch means with a centre line and a sigma, both from their second half (Robinson 2007, equations 3 to 6). */
final class ControlChart {
    private final int batchSize;
    private final double[] means;
    private final double centre;
    private final double sigma;
    private final boolean sigmaFromReplications;

    ControlChart(Ensemble data, int batchSize) {
        this.batchSize = batchSize;
        this.means = new StretchMeans(data.average()).batchMeans(batchSize);
        double[] late = Stretches.secondHalf(means);
        this.centre = Moments.mean(late);
        double across = data.replications() < 2 ? 0 : errorAcrossReplications(data, batchSize, late);
        // Copies of one replication differ from their average by rounding alone.
        this.sigmaFromReplications = across > 1e-6 * Moments.deviation(late) + 16 * Math.ulp(centre);
        this.sigma = sigmaFromReplications ? across : Moments.deviation(late);
    }

    private static double errorAcrossReplications(Ensemble data, int batchSize, double[] late) {
        int from = (data.length() / batchSize - late.length) * batchSize;
        double squares = 0;
        for (int r = 0; r < data.replications(); r++) {
            double[] own = new StretchMeans(data.replication(r)).batchMeans(from, batchSize, late.length);
            for (int h = 0; h < own.length; h++) {
                squares += (own[h] - late[h]) * (own[h] - late[h]);
            }
        }
        return Math.sqrt(squares / (data.replications() - 1) / late.length / data.replications());
    }

    int points() {
        return means.length;
    }

    /** Returns the test that a point lies more than so many sigmas above (side 1) or below (side -1) the centre. */
    IntPredicate beyond(int side, double sigmas) {
        return point -> side * (means[point] - centre) > sigmas * sigma;
    }

    /** Returns the test that a point is higher (side 1) or lower (side -1) than the one before. */
    IntPredicate moving(int side) {
        return point -> point > 0 && side * (means[point] - means[point - 1]) > 0;
    }

    /** Wherever {@code count} of {@code window} points in a row offend, marks them and the points between. */
    static void mark(boolean[] alarms, IntPredicate offends, int count, int window) {
        for (int last = 0; last < alarms.length; last++) {
            if (!offends.test(last)) {
                continue;
            }
            int found = 0;
            for (int first = last; first >= 0 && first > last - window; first--) {
                if (offends.test(first) && ++found == count) {
                    Arrays.fill(alarms, first, last + 1, true);
                }
            }
        }
    }

    Finding withNotes(Finding finding) {
        return sigmaFromReplications || sigma == 0
                ? finding
                : finding.withNote("With only one replication to go on, the control limits come from the batch means"
                        + " themselves; the SPC method recommends five or more.");
    }

    Chart chart(double... limits) {
        Chart chart = Chart.over("SPC chart", Stretches.batchEnds(means.length, batchSize))
                .withLine("batch mean", means)
                .withLevel("centre", centre);
        for (double z : limits) {
            String name = MethodSettings.plain(z) + " sigma";
            chart = chart.withLevel("+" + name, centre + z * sigma).withLevel("-" + name, centre - z * sigma);
        }
        return chart;
    }
}
