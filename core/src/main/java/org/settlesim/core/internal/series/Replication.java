package org.settlesim.core.internal.series;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.internal.record.CutMark;
import org.settlesim.core.internal.record.RawValues;
import org.settlesim.core.internal.record.Recording;
import org.settlesim.core.internal.record.Slices;

/** One recorded replication, read by position: a count of observations, or elapsed time for a level with a clock. */
public final class Replication {
    public interface TimedValues {
        void accept(double time, double value);
    }

    /** A record whose first clock is more than this share of its length has had its start removed already. */
    private static final double LATE_START = 0.1;

    /** A first clock within this many of the usual gaps is only the wait for the first entity. */
    private static final double FIRST_GAPS = 10;

    public final Recording record;
    public final Slices slices;

    /** What is taken off the recorded clock, where it ran on from the replication before. */
    private final double shift;

    private final @Nullable RawValues raw;

    /** The recorder is a copy that nothing adds to. */
    public Replication(Recording record) {
        this(record, 0);
    }

    private Replication(Recording record, double shift) {
        this.shift = shift;
        this.record = record;
        this.slices = record.slices();
        this.raw = record.raw();
    }

    /** Returns this replication with its first value moved to this time. */
    Replication startingAt(double time) {
        return new Replication(record, record.firstTime() - time);
    }

    boolean isShifted() {
        return shift != 0;
    }

    double startTime() {
        return record.firstTime() - shift;
    }

    public double endTime() {
        return record.lastTime() - shift;
    }

    /** Returns the clock of the last value in a full slice of a tally. */
    private double sliceEndTime(int slice) {
        return slices.mark(slice) - shift;
    }

    /** Returns the clock, or the count without one, after so many full slices. */
    public double axisAfter(int count) {
        if (!record.hasClock()) {
            return count * slices.width();
        }
        return isPositionedByTime() || count == 0 ? startTime() + count * slices.width() : sliceEndTime(count - 1);
    }

    /** Returns the clock, or the count without one, at the end. */
    public double axisEnd() {
        return record.hasClock() ? endTime() : extent();
    }

    /** Returns the slice boundary that is nearest to a time, or to a count without a clock, whatever detail was kept. */
    public double positionNear(double time) {
        int before = slicesEndedBy(time);
        boolean nearerEnd = before < slices.full() && axisAfter(before + 1) - time < time - axisAfter(before);
        return (nearerEnd ? before + 1 : before) * slices.width();
    }

    private int slicesEndedBy(double time) {
        return Lists.firstWhere(slices.full(), slice -> axisAfter(slice + 1) > time);
    }

    /** Returns whether a tally's values come at times so even that their order can stand for the clock. */
    boolean isEvenlySpaced() {
        double pace = duration() / Math.max(1, extent() - 1);
        return IntStream.range(0, slices.full())
                .allMatch(slice ->
                        Math.abs(slices.mark(slice) - record.firstTime() - pace * ((slice + 1) * slices.width() - 1))
                                <= pace * slices.width() / 2);
    }

    /** Returns the clock at a position from the slices alone, so that it is the same whatever detail was kept. */
    double summaryClockAt(double position) {
        return isPositionedByTime() || position >= extent()
                ? clockAt(position)
                : markAt(position, record.firstTime(), record.lastTime()) - shift;
    }

    /** Returns about how many values come up to a time, from the slices alone; beyond the end, at the same pace. */
    double summaryCountAt(double time) {
        if (time >= endTime()) {
            return (double) observations() * (duration() == 0 ? 1 : (time - startTime()) / duration());
        }
        if (time <= startTime()) {
            return 0;
        }
        if (isPositionedByTime()) {
            return markAt(time - startTime(), 0, (double) observations());
        }
        int before = slicesEndedBy(time);
        double start = before == 0 ? startTime() : sliceEndTime(before - 1);
        double end = before < slices.full() ? sliceEndTime(before) : endTime();
        double position = before * slices.width();
        return position + Math.floor(Math.min(slices.width(), extent() - position) * (time - start) / (end - start));
    }

    public long observations() {
        return record.observations();
    }

    public boolean isPositionedByTime() {
        return record.isLevel() && record.hasClock();
    }

    public double extent() {
        return isPositionedByTime() ? duration() : (double) observations();
    }

    private double duration() {
        return record.lastTime() - record.firstTime();
    }

    public boolean isConstant() {
        return !record.rises() && !record.falls();
    }

    public boolean hasEveryValue() {
        return raw != null;
    }

    boolean startsLate() {
        double share = Math.max(LATE_START, FIRST_GAPS / (double) observations());
        return record.hasClock() && startTime() > share * duration();
    }

    public double sliceWidth() {
        return slices.full() == 0 ? 0 : slices.width();
    }

    Replication withAtMost(int sliceCount) {
        double width = slices.width();
        for (int full = slices.full(); full > sliceCount; full /= 2) {
            width *= 2;
        }
        return width == slices.width() ? this : new Replication(record.widenedTo(width), shift);
    }

    /** Returns the means of the full slices of this width, a power of two no less than the slices' own. */
    double[] sliceMeans(double width) {
        return (width == slices.width() ? slices : slices.widenedTo(width)).means();
    }

    /** Returns the relaxation time, in positions, that slices of this width are too coarse to show. */
    public double hiddenRelaxation(double width) {
        return (width < 2 * slices.width() ? slices : slices.widenedTo(width)).hiddenRelaxation();
    }

    /** Returns every value of a tally, or exact means of a level over steps of this width. */
    double[] exactSteps(double step) {
        RawValues values = Objects.requireNonNull(raw);
        if (!isPositionedByTime()) {
            return values.values();
        }
        return values.means(step, (int) Math.floor(extent() / step * (1 + 1e-12)));
    }

    /** Returns the mean from a position before the end. It is exact on a slice boundary, or with every value kept. */
    public double meanAfter(double cut) {
        if (isConstant() || extent() == 0) {
            return record.lastValue();
        }
        int first = (int) Math.ceil(cut / slices.width());
        double sum = 0;
        for (int i = first; i <= slices.full(); i++) {
            sum += slices.sum(i);
        }
        double boundary = Math.min(extent(), first * slices.width());
        if (boundary > cut) {
            sum += sumWithinSlice(first - 1, cut, boundary);
        }
        return sum / (extent() - cut);
    }

    private double sumWithinSlice(int slice, double from, double end) {
        if (raw == null) {
            return markAtCut(from)
                    .map(cut -> slices.sum(slice) - (cut.sumBefore - slices.sumBefore(slice)))
                    .orElse(slices.sum(slice) * (end - from) / (end - slice * slices.width()));
        }
        return isPositionedByTime() ? raw.integrals(from, end - from, 1)[0] : raw.sum((int) from, (int) end);
    }

    private Optional<CutMark> markAtCut(double position) {
        return record.cutMark().filter(cut -> cut.position == position && position > 0);
    }

    /** Returns whether the mean after this position is exact. */
    public boolean isExactAt(double position) {
        return raw != null
                || position >= extent()
                || markAtCut(position).isPresent()
                || (position == 0 && shift == 0)
                || (slices.width() == 1 && !isPositionedByTime());
    }

    /** Passes on each time and value. */
    public void forEachAfter(double cut, TimedValues action) {
        RawValues values = Objects.requireNonNull(raw);
        if (cut > 0 && cut >= extent()) {
            return;
        }
        int first = (int) cut;
        if (isPositionedByTime()) {
            first = values.countUpTo(recordedClockAt(cut));
            action.accept(recordedClockAt(cut), values.value(first - 1));
        }
        for (int i = first; i < values.size(); i++) {
            action.accept(record.hasClock() ? values.time(i) : Double.NaN, values.value(i));
        }
        if (isPositionedByTime() && record.lastTime() > values.time(values.size() - 1)) {
            action.accept(record.lastTime(), record.lastValue());
        }
    }

    /** Returns the stretch up to a position beyond the end, rounded up to two digits as befits a forecast. */
    public RawSpan forecastTo(double position) {
        return spanTo(position).roundedUp(startsLate() ? startTime() : 0);
    }

    /** Returns the stretch up to a position; beyond the end, at the pace of the whole replication. */
    public RawSpan spanTo(double position) {
        if (!record.hasClock()) {
            return new RawSpan((long) Math.ceil(position), OptionalDouble.empty());
        }
        double time = position == 0 && !startsLate() ? Math.min(0, startTime()) : clockAt(position);
        return new RawSpan(
                (long) Math.ceil(isPositionedByTime() ? countBefore(position) : position), OptionalDouble.of(time));
    }

    double clockAt(double position) {
        return recordedClockAt(position) - shift;
    }

    private double recordedClockAt(double position) {
        if (isPositionedByTime()) {
            return record.firstTime() + position;
        }
        if (position >= extent()) {
            double pace = (startsLate() ? duration() : Math.max(duration(), record.lastTime() - shift)) / extent();
            return record.lastTime() + (position - extent()) * pace;
        }
        return raw != null
                ? raw.time(Math.max(0, (int) position - 1))
                : markAtCut(position)
                        .map(cut -> cut.mark)
                        .orElseGet(() -> markAt(position, record.firstTime(), record.lastTime()));
    }

    private double countBefore(double position) {
        if (position >= extent()) {
            return (double) observations() * (extent() == 0 ? 1 : position / extent());
        }
        return raw != null && position % slices.width() != 0
                ? raw.countUpTo(Math.nextDown(record.firstTime() + position))
                : markAtCut(position)
                        .map(cut -> cut.mark)
                        .orElseGet(() -> markAt(position, 0, (double) observations()));
    }

    private double markAt(double position, double atStart, double atEnd) {
        int slice = (int) (position / slices.width());
        double start = slice * slices.width();
        double before = slice == 0 ? atStart : slices.mark(slice - 1);
        double after = slice < slices.full() ? slices.mark(slice) : atEnd;
        return before + (after - before) * (position - start) / Math.min(slices.width(), extent() - start);
    }

    /** Returns the position that a warm-up ends at, given on the clock if there is one and in observations if not. */
    public double positionOf(double warmup) {
        if (!record.hasClock()) {
            return Math.ceil(warmup);
        }
        double time = warmup + shift;
        if (warmup == 0 || time < record.firstTime()) {
            return 0;
        }
        if (isPositionedByTime()) {
            return time - record.firstTime();
        }
        if (raw != null) {
            return raw.countUpTo(time);
        }
        Optional<CutMark> marked = record.cutMark().filter(cut -> cut.warmup == time);
        if (marked.isPresent()) {
            return marked.get().position;
        }
        int ended = slicesEndedBy(warmup);
        return Math.min(extent(), (slices.width() == 1 ? ended : ended + 1) * slices.width());
    }
}
