package org.settlesim.core.methods;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.settlesim.core.Chart;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.math.StretchMeans;

/** What the SPC methods share: choose a batch size, chart the batch means, and cut through the last alarm. */
abstract class ControlChartRule extends Rule {
    private static final int FEWEST_BATCHES = 20;
    private static final Parameter BATCH =
            Parameter.whole("batch", "values in a batch", 1).byDefault("the smallest that passes both tests");

    private final double[] limits;

    ControlChartRule(MethodEntry entry, double... limits) {
        super(entry.taking(BATCH));
        this.limits = limits.clone();
    }

    /** Returns whether the second half of the batch means is uncorrelated and normal enough to chart. */
    abstract boolean suits(double[] lateMeans);

    /** Returns whether each point takes part in an alarm. */
    abstract boolean[] alarms(ControlChart chart);

    String lateAlarm() {
        return "The control chart raises an alarm in the second half of the run; on a long chart that may be chance, which"
                + " spc-tolerant overlooks.";
    }

    int pointsToCut(boolean[] alarms) {
        int end = alarms.length;
        while (end > 0 && !alarms[end - 1]) {
            end--;
        }
        return end;
    }

    @Override
    final Finding find(Ensemble data, MethodSettings settings) {
        int size = batchSize(data, settings);
        if (size == 0) {
            return Refusals.atHalf(
                    data.length(),
                    "The run is too short for a control chart: no batch size tried gives " + FEWEST_BATCHES
                            + " batch means that are uncorrelated and normal.");
        }
        if (data.length() / size < FEWEST_BATCHES) {
            return Refusals.tooFew((long) FEWEST_BATCHES * size);
        }
        return read(new ControlChart(data, size), size, data);
    }

    private Finding read(ControlChart chart, int size, Ensemble data) {
        return chart.withNotes(
                Refusals.unlessInFirstHalf((long) pointsToCut(alarms(chart)) * size, data.length(), lateAlarm()));
    }

    @Override
    final Optional<Chart> chart(Ensemble data, MethodSettings settings) {
        int size = batchSize(data, settings);
        int largest = Math.max(1, data.length() / FEWEST_BATCHES);
        if (size == 0 || size > data.length() / FEWEST_BATCHES) {
            return Optional.of(new ControlChart(data, largest).chart(limits));
        }
        ControlChart chart = new ControlChart(data, size);
        return Optional.of(chart.chart(limits).withCut(read(chart, size, data).cut()));
    }

    private int batchSize(Ensemble data, MethodSettings settings) {
        int given = settings.whole(BATCH, 0);
        StretchMeans sums = new StretchMeans(data.average());
        return given > 0
                ? given
                : search(data.length() / FEWEST_BATCHES, size -> suits(Stretches.secondHalf(sums.batchMeans(size))));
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
        while (accepted - rejected > 1) {
            int middle = (accepted + rejected) / 2;
            if (passes.test(middle)) {
                accepted = middle;
            } else {
                rejected = middle;
            }
        }
        return accepted;
    }
}
