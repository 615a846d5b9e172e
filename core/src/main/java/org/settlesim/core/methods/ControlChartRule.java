package org.settlesim.core.methods;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.settlesim.core.Chart;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.math.Lists;

/** What the SPC methods share: choose a batch size, chart the batch means, and cut through the last alarm that counts. */
abstract class ControlChartRule implements Rule {
    static final int FEWEST_BATCHES = 20;
    private static final int BRIEF_POINTS = 10;

    /** The share of the second half that may be in alarm, however brief the alarms. */
    private static final double MOST_LATE_ALARMS = 0.75;

    static final Parameter BATCH = Batches.SIZE.byDefault("the smallest that passes both tests");

    private final int quietPoints;
    private final double[] limits;

    /** After so many quiet points, without an alarm, the chart counts as having come into control. */
    ControlChartRule(int quietPoints, double... limits) {
        this.quietPoints = quietPoints;
        this.limits = limits.clone();
    }

    /** Returns whether the second half of the batch means is uncorrelated and normal enough to chart. */
    abstract boolean suits(double[] lateMeans);

    /** Returns the points that take part in an alarm. */
    abstract BitSet alarms(ControlChart chart);

    @Override
    public final Finding find(Ensemble data, MethodSettings settings) {
        Batcher average = new Batcher(Steps.averageOf(data));
        int size = batchSize(data, average, settings);
        if (size == 0) {
            return Refusals.atHalf(data.length(), Notes.of("spc-no-batch-size", FEWEST_BATCHES));
        }
        if (data.length() / size < FEWEST_BATCHES) {
            return Refusals.tooFew((long) FEWEST_BATCHES * size);
        }
        return read(new ControlChart(data, average, size), size);
    }

    /**
     * The rules raise a false alarm about once in a hundred points, and Robinson leaves those to the eye. An alarm counts
     * if it lasts longer than chance gives on such a chart, or starts in the first half before the chart is in control.
     */
    private Finding read(ControlChart chart, int size) {
        BitSet alarms = alarms(chart);
        int points = chart.points();
        int half = points - points / 2;
        double brief = BRIEF_POINTS + Math.log(points) / Math.log(2);
        int cut = 0;
        boolean lateAlarm = alarms.get(half, points).cardinality() > MOST_LATE_ALARMS * (points - half);
        int start = alarms.nextSetBit(0);
        while (start >= 0) {
            int end = alarms.nextClearBit(start);
            if (end - start > brief || (start < half && start - cut < quietPoints)) {
                lateAlarm |= start >= half || end == points;
                cut = end;
            }
            start = alarms.nextSetBit(end);
        }
        return chart.withNotes(
                lateAlarm ? Refusals.atHalf(points * size, Notes.of("spc-out-of-control")) : Finding.cutAt(cut * size));
    }

    @Override
    public final Optional<Chart> chart(Ensemble data, MethodSettings settings) {
        Batcher average = new Batcher(Steps.averageOf(data));
        int size = batchSize(data, average, settings);
        int largest = Math.max(1, data.length() / FEWEST_BATCHES);
        if (size == 0 || size > data.length() / FEWEST_BATCHES) {
            return Optional.of(new ControlChart(data, average, largest).chart(limits));
        }
        ControlChart chart = new ControlChart(data, average, size);
        return Optional.of(chart.chart(limits).withCut(read(chart, size).cut()));
    }

    private int batchSize(Ensemble data, Batcher average, MethodSettings settings) {
        int given = settings.whole(BATCH, 0);
        return given > 0 ? given : search(data.length() / FEWEST_BATCHES, size -> suits(average.lateMeans(size)));
    }

    /**
     * Doubles the size, up to the largest, until it passes, then halves the gap to the last that failed. Returns 0 if
     * none passes.
     */
    static int search(int largest, IntPredicate passes) {
        int rejected = 0;
        int accepted = 1;
        while (accepted > largest || !passes.test(accepted)) {
            if (accepted >= largest) {
                return 0;
            }
            rejected = accepted;
            accepted = Math.min(2 * accepted, largest);
        }
        int known = accepted;
        return known - Lists.firstWhere(known - rejected - 1, less -> !passes.test(known - 1 - less));
    }
}
