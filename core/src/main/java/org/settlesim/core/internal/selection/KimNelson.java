package org.settlesim.core.internal.selection;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.internal.math.Moments;

/**
 * The fully sequential procedure KN (Kim and Nelson, 2001), which finds the system with the largest mean. With k
 * systems, n first replications and an indifference d, it is right with a chance of at least 1 - a if the best leads by
 * d. The systems may share random numbers.
 *
 * <p>Let S<sup>2</sup> be the variance of the first n differences of two systems, and h<sup>2</sup> = (n - 1)((2a / (k -
 * 1))<sup>-2 / (n - 1)</sup> - 1). After r replications, a system is dropped if its sum lies below that of another by
 * more than max(0, h<sup>2</sup> S<sup>2</sup> / 2d - r d / 2).
 */
public final class KimNelson {
    private final double indifference;
    private final double[] sums;

    /** For each pair, the margin at r = 0. */
    private final double[][] margins;

    private List<Integer> survivors;
    private int replications;

    /** @param first for each system its first replications: as many for each, and at least two */
    public KimNelson(double[][] first, double indifference, double confidence) {
        int systems = first.length;
        this.indifference = indifference;
        this.replications = first[0].length;
        this.sums = Arrays.stream(first)
                .mapToDouble(own -> Arrays.stream(own).sum())
                .toArray();
        this.margins = new double[systems][systems];
        double freedom = replications - 1.0;
        double squaredH = freedom * (Math.pow(2 * (1 - confidence) / Math.max(1, systems - 1), -2 / freedom) - 1);
        for (int i = 0; i < systems; i++) {
            for (int l = 0; l < i; l++) {
                double[] differences = Moments.differences(first[i], first[l]);
                margins[i][l] = squaredH * Moments.variance(differences) / (2 * indifference);
                margins[l][i] = margins[i][l];
            }
        }
        this.survivors = screened(IntStream.range(0, systems).boxed().collect(Collectors.toList()));
    }

    /** Returns the systems that may still be the best, in their order. When one is left, it is selected. */
    public List<Integer> survivors() {
        return survivors;
    }

    /** Returns how many replications each survivor has. */
    public int replications() {
        return replications;
    }

    /** Takes one more replication of each survivor, in their order. */
    public void add(double[] next) {
        for (int i = 0; i < survivors.size(); i++) {
            sums[survivors.get(i)] += next[i];
        }
        replications++;
        survivors = screened(survivors);
    }

    private List<Integer> screened(List<Integer> systems) {
        return Lists.filter(systems, one -> systems.stream().noneMatch(rival -> beats(rival, one)));
    }

    /** An exact tie with no margin left would never end, so it goes to the earlier system. */
    private boolean beats(int rival, int one) {
        double margin = Math.max(0, margins[rival][one] - replications * indifference / 2);
        double lead = sums[rival] - sums[one];
        return lead > margin || (lead == 0 && margin == 0 && rival < one);
    }
}
