package org.settlesim.files.internal.sweep;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.settlesim.core.internal.math.Lists;

/** The mean and spread of some columns within one run, which show whether runs are alike enough to pool. */
@SuppressWarnings("ArrayRecordComponent")
record RunLevels(int[] cells, double[] counts, double[] means, double[] squares) {
    /** How far apart the means of runs may lie, in standard deviations of the values within a run. */
    private static final double WIDEST_GAP = 0.5;

    RunLevels(int[] cells) {
        this(cells, new double[cells.length], new double[cells.length], new double[cells.length]);
    }

    RunLevels copy() {
        return new RunLevels(cells, counts.clone(), means.clone(), squares.clone());
    }

    void add(double[] row) {
        for (int i = 0; i < cells.length; i++) {
            double gap = row[cells[i]] - means[i];
            if (!Double.isNaN(gap)) {
                counts[i]++;
                means[i] += gap / counts[i];
                squares[i] += gap * (row[cells[i]] - means[i]);
            }
        }
    }

    /** Returns false where there is no column to go by. */
    static boolean agree(List<RunLevels> runs) {
        int columns = runs.get(0).cells.length;
        return columns > 0
                && IntStream.range(0, columns).allMatch(i -> {
                    DoubleSummaryStatistics means =
                            runs.stream().mapToDouble(run -> run.means[i]).summaryStatistics();
                    double variance =
                            Lists.sum(runs, run -> run.squares[i]) / Math.max(1, Lists.sum(runs, run -> run.counts[i]));
                    return means.getMax() - means.getMin() <= WIDEST_GAP * Math.sqrt(variance);
                });
    }
}
