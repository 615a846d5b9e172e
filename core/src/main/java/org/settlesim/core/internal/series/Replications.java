package org.settlesim.core.internal.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.internal.record.DistributionRecord;
import org.settlesim.core.internal.record.Recording;

/** The replications of one output, on one clock and within one budget of memory. Immutable. */
public final class Replications {
    /** Slices shared among all replications: 2 MB. */
    private static final int SLICE_BUDGET = 1 << 17;

    private static final int FEWEST_SLICES = 64;

    private final List<Replication> replications;

    /** What each replication is called, or none. */
    private final List<String> labels;

    /** Found on first use, since joining in stages makes many series that are never analysed. */
    private volatile int @Nullable [] originals;

    public Replications(List<Replication> replications) {
        this(replications, List.of());
    }

    public Replications(List<Replication> replications, List<String> labels) {
        int share = Math.max(FEWEST_SLICES, SLICE_BUDGET / replications.size());
        List<Replication> bounded = new ArrayList<>(replications);
        bounded.replaceAll(one -> one.withAtMost(share));
        this.replications = Collections.unmodifiableList(aligned(bounded));
        this.labels = List.copyOf(labels);
    }

    /** Where each replication starts after the one before has ended, their clocks are moved back to the first's. */
    private static List<Replication> aligned(List<Replication> replications) {
        boolean runsOn = IntStream.range(1, replications.size())
                .allMatch(i -> follows(
                        replications.get(i).record(), replications.get(i - 1).record()));
        double start = replications.get(0).record().firstTime();
        replications.replaceAll(one -> runsOn || one.isShifted()
                ? one.startingAt(runsOn ? start : one.record().firstTime())
                : one);
        return replications;
    }

    private static boolean follows(Recording later, Recording earlier) {
        return earlier.lastTime() > earlier.firstTime() && later.firstTime() >= earlier.lastTime();
    }

    /** Returns what to take off the clock of a further replication to compare it with these. */
    public double shiftOf(Recording next) {
        boolean runsOn = follows(next, replications.get(replications.size() - 1).record());
        return runsOn ? next.firstTime() - replications.get(0).record().firstTime() : 0;
    }

    public List<Replication> all() {
        return replications;
    }

    public Replication get(int index) {
        return replications.get(index);
    }

    public Replication longest() {
        return Collections.max(replications, Comparator.comparingDouble(Replication::extent));
    }

    public int replications() {
        return replications.size();
    }

    public List<String> labels() {
        return labels;
    }

    public String labelOf(int replication) {
        return labels.isEmpty() ? Integer.toString(replication + 1) : labels.get(replication);
    }

    public boolean hasClock() {
        return get(0).record().hasClock();
    }

    public long observations() {
        return replications.stream().mapToLong(Replication::observations).sum();
    }

    public RawSpan length() {
        return RawSpan.longest(Lists.map(replications, one -> one.spanTo(one.extent())));
    }

    /** One replication may wait long for its first value by chance; all of them do not. */
    boolean startsLate() {
        return replications.stream().allMatch(Replication::startsLate);
    }

    /** Returns the earlier replication that this one repeats value for value. */
    public OptionalInt duplicateOf(int replication) {
        int original = originals()[replication];
        return original < 0 ? OptionalInt.empty() : OptionalInt.of(original);
    }

    private int[] originals() {
        int[] found = originals;
        if (found == null) {
            found = DuplicateReplications.originals(replications);
            originals = found;
        }
        return found;
    }

    public boolean canServe(DistributionRecord.Needs needs) {
        return replications.stream().allMatch(one -> one.record().canServe(needs));
    }

    public Replications serving(DistributionRecord.Needs needs) {
        return map(record -> record.serving(needs));
    }

    /** Returns the replications of something else that is read from each record. Duplicates stay the same ones. */
    public Replications map(UnaryOperator<Recording> change) {
        Replications mapped =
                new Replications(Lists.map(replications, one -> new Replication(change.apply(one.record()))), labels);
        mapped.originals = originals();
        return mapped;
    }
}
