package org.settlesim.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.settlesim.core.internal.series.StepTable;

/**
 * What {@code auto} would have said of an output while it grew. The looks are taken from the data and not remembered,
 * so they do not depend on when anyone looked. They fall at fixed lengths, eight to a doubling, so that looking again
 * gives luck no new chance.
 */
final class EarlierLooks {
    /** A short stretch of a slow transient looks steady, so looks at fewer of an output's values do not count. */
    private static final int FEWEST_VALUES = 200;

    /** Several replications share their values, and each is then shorter. */
    private static final int FEWEST_VALUES_REPLICATED = 400;

    /** An output has warmed up once it has looked steady while the run grew by this factor. */
    private static final int STEADY_GROWTH = 2;

    /** One long excursion of a stable queue can look unsteady for a doubling, so a warm-up is taken back after two. */
    private static final int UNSTEADY_GROWTH = 4;

    /** Before this share of the run, the summary's slices are too wide to judge. */
    private static final int EARLIEST_DIVISOR = 8;

    private static final int LOOKS_PER_DOUBLING = 8;

    /** A look reads from this many steps to twice as many. */
    private static final int STEPS = 256;

    /** Half of this many replications already show a drift that one hides. */
    private static final int MANY_REPLICATIONS = 8;

    private final StepTable data;
    private final boolean flat;

    /** The values of a flat output are not counted, since a level that stays put has few. */
    EarlierLooks(Series series, boolean flat) {
        this.data = StepTable.summaryOf(series.runs);
        this.flat = flat;
    }

    /** Returns whether the latest verdict that lasted was "steady"; empty if none has lasted. */
    Optional<Boolean> lastingVerdict(boolean steadyNow) {
        if (steadyNow && heldAsReplicationsDoubled()) {
            return Optional.of(true);
        }
        boolean steady = steadyNow;
        int until = data.length();
        for (int length = before(until); isJudgeable(data.replications(), length); length = before(length)) {
            if (looksSteady(data.replications(), length) != steady) {
                steady = !steady;
                until = length;
            } else if (length * (steady ? STEADY_GROWTH : UNSTEADY_GROWTH) <= until) {
                return Optional.of(steady);
            }
        }
        return Optional.empty();
    }

    /** Replications that are too short to halve can double in number instead. */
    private boolean heldAsReplicationsDoubled() {
        int count = data.replications();
        boolean held = count >= MANY_REPLICATIONS;
        while (held && count * STEADY_GROWTH > data.replications()) {
            count = before(count);
            held = isJudgeable(count, data.length()) && looksSteady(count, data.length());
        }
        return held;
    }

    /** Returns the next smaller number of the form m 2<sup>j</sup>, with m below 16. */
    private static int before(int length) {
        int last = Math.max(0, length - 1);
        int spacing = Math.max(1, Integer.highestOneBit(last) / LOOKS_PER_DOUBLING);
        return last / spacing * spacing;
    }

    private boolean isJudgeable(int replications, int length) {
        if (length < StepTable.FEWEST_STEPS || length * EARLIEST_DIVISOR < data.length()) {
            return false;
        }
        long values = data.members.stream()
                .limit(replications)
                .mapToLong(one -> one.spanTo(length * data.step).observations)
                .sum();
        return flat || values >= (replications == 1 ? FEWEST_VALUES : FEWEST_VALUES_REPLICATED);
    }

    private boolean looksSteady(int replications, int length) {
        int width = Math.max(1, Integer.highestOneBit(length) / STEPS);
        List<Series> starts = new ArrayList<>();
        for (int i = 0; i < replications; i++) {
            double[] row = data.sharedRow(i);
            double[] means = new double[length / width];
            Arrays.setAll(
                    means,
                    at -> Arrays.stream(row, at * width, (at + 1) * width).sum() / width);
            starts.add(Series.tally("start", means));
        }
        return Analyzer.defaults().analyze(Series.join(starts)).isSteady();
    }
}
