package org.settlesim.core.internal.series;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.internal.cycle.Cycle;
import org.settlesim.core.internal.cycle.HarmonicRegression;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.internal.math.Moments;
import org.settlesim.core.internal.record.Recording;
import org.settlesim.core.internal.record.Slices;
import org.settlesim.core.internal.transients.NoiselessTail;
import org.settlesim.core.internal.variance.ReplicationLevels;
import org.settlesim.core.internal.variance.RetainedStretch;
import org.settlesim.core.internal.variance.StandardizedReplications;

/**
 * Replications of equal steps, side by side; a method sees it as an {@code Ensemble}. A replication so short that it
 * would cost more than half the data is left out, and so is one that repeats another.
 */
public final class StepTable {
    /** Fewer steps than this say nothing about the noise. */
    public static final int FEWEST_STEPS = 20;

    /** A level that seldom changes still gets this many steps. */
    private static final int FEWEST_TIME_STEPS = 32;

    public final List<Replication> members;
    private final double[][] rows;

    /** The width of a step in positions; its mean, for bins of the clock. */
    public final double step;

    public final double[] average;

    /** The steps, where they are bins of a tally's clock. */
    private final @Nullable ClockBins bins;

    private StepTable(List<Replication> members, double[][] rows, double step, @Nullable ClockBins bins) {
        this.bins = bins;
        this.members = members;
        this.rows = rows;
        this.step = step;
        this.average = Moments.average(rows);
    }

    public static StepTable summaryOf(Replications series) {
        return of(series, false);
    }

    /** Returns the table of every value, or of the slices where those were not kept. */
    public static StepTable detailOf(Replications series) {
        return of(series, true);
    }

    private static StepTable of(Replications series, boolean detailed) {
        List<Replication> members = comparable(Lists.map(series.distinct(), series::get));
        boolean exact = detailed && members.stream().allMatch(Replication::hasEveryValue);
        double step = exact ? exactStep(members) : sliceStep(members);
        double[][] rows = Lists.rows(members, one -> exact ? one.exactSteps(step) : one.sliceMeans(step));
        return new StepTable(members, rows, step, null);
    }

    /** Returns this summary in {@link ClockBins} if it is a tally with a cycle on its clock, and otherwise as it is. */
    public StepTable alignedWithCycles() {
        if (!countsTimedValues()
                || length() < FEWEST_TIME_STEPS
                || members.stream().allMatch(Replication::isEvenlySpaced)) {
            return this;
        }
        ClockBins clock = ClockBins.over(members, length());
        double valuesPerBin = clock.width > 0 ? clock.valuesPerBin(members) : 0;
        if (valuesPerBin == 0) {
            return this;
        }
        double mean = Moments.mean(average, length() / 2, length());
        double[][] binned = Lists.rows(members, one -> clock.rowOf(one, mean, valuesPerBin));
        StepTable onClock = new StepTable(members, binned, valuesPerBin, clock);
        boolean cycles = noiselessTailFrom(0).isEmpty()
                && HarmonicRegression.findsAny(onClock.standardizedFrom(0).average, length() / 4);
        return cycles ? onClock : this;
    }

    /** Returns whether the steps count the values of a tally with a clock, and so are uneven in time. */
    private boolean countsTimedValues() {
        return bins == null
                && members.get(0).record.hasClock()
                && !members.get(0).isPositionedByTime();
    }

    private static List<Replication> comparable(List<Replication> all) {
        double[] extents =
                all.stream().mapToDouble(Replication::extent).sorted().toArray();
        double[] shared = Lists.tabulate(extents.length, i -> extents[i] * (extents.length - i));
        double most = Arrays.stream(shared).max().orElseThrow();
        int shortest = 0;
        while (shared[shortest] < most / 2) {
            shortest++;
        }
        double least = extents[shortest];
        return Lists.filter(all, one -> one.extent() >= least);
    }

    /** One step per change on average, so that a level sampled at regular times keeps its samples. */
    private static double exactStep(List<Replication> members) {
        if (!members.get(0).isPositionedByTime()) {
            return 1;
        }
        double time = Lists.sum(members, Replication::extent);
        double changes = Lists.sum(members, one -> Math.max(1, (double) one.observations() - 1));
        return time == 0 ? 1 : time / changes;
    }

    private static double sliceStep(List<Replication> members) {
        double width = Lists.max(members, Replication::sliceWidth);
        if (width == 0) {
            return 1;
        }
        // Slices finer than the changes of a level would only repeat it.
        double shortest = Lists.min(members, Replication::extent);
        double widest = Math.min(exactStep(members), shortest / FEWEST_TIME_STEPS);
        while (2 * width <= widest) {
            width *= 2;
        }
        return width;
    }

    public int length() {
        return average.length;
    }

    public int replications() {
        return rows.length;
    }

    /** Returns how long a step is on average: in clock units, or in observations where there is no clock. */
    public double stepLength() {
        // A tally's clock runs from its first value to its last: n - 1 gaps for n values.
        double steps = countsTimedValues() ? length() - 1 / step : length();
        return steps > 0 ? (axisAt(length()) - axisAt(0)) / steps : step;
    }

    public double elapsedAt(int index) {
        if (!countsTimedValues()) {
            return bins == null ? index * step : bins.timeAt(index) - bins.timeAt(0);
        }
        double least = Double.POSITIVE_INFINITY;
        for (Replication member : members) {
            least = Math.min(least, member.clockAt(index * step + 1) - member.clockAt(1));
        }
        return least;
    }

    /** Returns the steps of one replication to its own end, uncopied. */
    public double[] sharedRow(int index) {
        return rows[index];
    }

    public StandardizedReplications standardizedFrom(int step) {
        return StandardizedReplications.of(rows, step, length());
    }

    public RetainedStretch retainedFrom(int step, Optional<Cycle> cycle) {
        return new RetainedStretch(
                standardizedFrom(step),
                cycle.map(known -> known.length / stepLength()).orElse(0.0));
    }

    public Optional<Cycle> cycleOf(HarmonicRegression fit) {
        Recording first = members.get(0).record;
        return Cycle.of(fit, length(), stepLength(), first.observations() > Slices.CAPACITY, first.hasClock());
    }

    public boolean isTooShortFrom(int step) {
        return length() - step < FEWEST_STEPS;
    }

    public boolean isFlatFrom(int step) {
        return noiselessTailFrom(step).filter(tail -> tail.lasts).isPresent();
    }

    public Optional<NoiselessTail> noiselessTailFrom(int step) {
        long[] observations =
                members.stream().mapToLong(Replication::observations).toArray();
        return NoiselessTail.find(rows, observations, step, length());
    }

    /** Returns the position in a replication after so many steps. */
    public double positionAfter(int steps, Replication replication) {
        return bins == null || steps == 0 ? steps * step : replication.positionNear(bins.timeAt(steps));
    }

    /** Returns the length of the first so many steps. */
    public double lengthOf(int steps, Timeline timeline) {
        return bins == null || steps == 0 ? timeline.lengthTo(steps * step) : timeline.lengthUntil(bins.timeAt(steps));
    }

    public ReplicationLevels levelsFrom(int step) {
        return new ReplicationLevels(rows, step, length());
    }

    /** Returns the least and the greatest step of any replication. */
    public DoubleSummaryStatistics range() {
        return Arrays.stream(rows).flatMapToDouble(Arrays::stream).summaryStatistics();
    }

    /** Returns how many steps a cut deletes: a position, which falls at this time on average. */
    int stepsIn(double cut, DoubleSupplier time) {
        double steps = bins == null || cut == 0 ? Math.ceil(cut / step) : Math.rint(bins.binsTo(time.getAsDouble()));
        return (int) Math.max(0, Math.min(length(), steps));
    }

    /** Returns the clock, or the count without one, after so many steps. It is the latest over the replications. */
    public double axisAt(double steps) {
        if (bins != null) {
            return bins.timeAt(steps);
        }
        if (!members.get(0).record.hasClock()) {
            return steps * step;
        }
        double latest = Double.NEGATIVE_INFINITY;
        for (Replication member : members) {
            latest = Math.max(latest, member.clockAt(steps * step));
        }
        return latest;
    }
}
