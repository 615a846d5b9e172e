package org.settlesim.core.methods;

import java.util.BitSet;
import org.settlesim.core.Chart;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.text.Wording;

/** Batch means with a centre line and a sigma, both from their second half (Robinson 2007, equations 3 to 6). */
final class ControlChart {
    private final int batchSize;
    private final double[] means;
    private final double centre;
    private final double sigma;
    private final boolean sigmaFromReplications;

    ControlChart(Ensemble data, Batcher average, int batchSize) {
        this.batchSize = batchSize;
        this.means = average.means(batchSize);
        Steps late = Steps.of(means).secondHalf();
        this.centre = late.mean();
        double deviation = late.deviationAbout(centre);
        double across = data.replications() < 2 ? 0 : errorAcrossReplications(data, batchSize, late);
        // Copies of one replication differ from their average by rounding alone.
        this.sigmaFromReplications = across > 1e-6 * deviation + 16 * Math.ulp(centre);
        this.sigma = sigmaFromReplications ? across : deviation;
    }

    private static double errorAcrossReplications(Ensemble data, int batchSize, Steps late) {
        int from = (data.length() / batchSize - late.length()) * batchSize;
        double squares = 0;
        for (int r = 0; r < data.replications(); r++) {
            double[] own = new Batcher(Steps.replicationOf(data, r).from(from)).means(0, batchSize, late.length());
            for (int h = 0; h < own.length; h++) {
                squares += (own[h] - late.at(h)) * (own[h] - late.at(h));
            }
        }
        return Math.sqrt(squares / (data.replications() - 1) / late.length() / data.replications());
    }

    int points() {
        return means.length;
    }

    /** Returns the points that lie more than so many sigmas above (side 1) or below (side -1) the centre. */
    BitSet beyond(int side, double sigmas) {
        double limit = sigmas * sigma;
        long[] words = new long[(means.length + Long.SIZE - 1) / Long.SIZE];
        for (int i = 0; i < means.length; i++) {
            words[i >> 6] |= signBit(limit - side * (means[i] - centre)) << i;
        }
        return BitSet.valueOf(words);
    }

    /** Returns the points that lie more than so many sigmas from the centre, on either side. */
    BitSet outside(double sigmas) {
        BitSet outside = beyond(1, sigmas);
        outside.or(beyond(-1, sigmas));
        return outside;
    }

    /** Returns the points that are higher (side 1) or lower (side -1) than the one before. */
    BitSet moving(int side) {
        long[] words = new long[(means.length + Long.SIZE - 1) / Long.SIZE];
        for (int i = 1; i < means.length; i++) {
            words[i >> 6] |= signBit(0 - side * (means[i] - means[i - 1])) << i;
        }
        return BitSet.valueOf(words);
    }

    /** A comparison would branch at random. */
    private static long signBit(double value) {
        return Double.doubleToRawLongBits(value) >>> 63;
    }

    /** Wherever {@code count} of {@code window} points in a row offend, marks them and the points between. */
    static void mark(BitSet alarms, BitSet offenders, int count, int window) {
        int[] latest = new int[count];
        int seen = 0;
        int slot = 0;
        long[] words = offenders.toLongArray();
        for (int word = 0; word < words.length; word++) {
            for (long rest = words[word]; rest != 0; rest &= rest - 1) {
                int last = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
                latest[slot] = last;
                slot = slot + 1 == count ? 0 : slot + 1;
                if (++seen >= count && last - latest[slot] < window) {
                    alarms.set(latest[slot], last + 1);
                }
            }
        }
    }

    Finding withNotes(Finding finding) {
        return sigmaFromReplications || sigma == 0 ? finding : finding.withCodedNote(Notes.of("spc-one-replication"));
    }

    Chart chart(double... limits) {
        Chart chart = Batches.chart("SPC chart", "batch mean", means, batchSize).withLevel("centre", centre);
        for (double z : limits) {
            String name = Wording.exact(z) + " sigma";
            chart = chart.withLevel("+" + name, centre + z * sigma).withLevel("-" + name, centre - z * sigma);
        }
        return chart;
    }
}
