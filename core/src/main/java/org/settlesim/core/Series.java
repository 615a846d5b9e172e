package org.settlesim.core;

import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.io.Serializable;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.text.Wording;
import org.settlesim.core.note.Note;

/** The values of one output in one or more replications, which may differ in length. Immutable. */
public final class Series implements Serializable {
    private static final long serialVersionUID = 1;

    /** Slices shared among all replications: 2 MB. */
    private static final int SLICE_BUDGET = 1 << 17;

    private static final int FEWEST_SLICES = 64;

    private final String name;
    private final List<Replication> replications;
    private final List<Note> notes;

    /** What each replication is called, or none. */
    private final List<String> labels;

    /** Found on first use, since joining in stages makes many series that are never analysed. */
    private volatile int @Nullable [] originals;

    /** Comparing methods asks for it dozens of times, and it is as large as the data. */
    private volatile SoftReference<Ensemble> detailed = new SoftReference<>(null);

    Series(String name, List<Replication> replications) {
        this(name, replications, List.of(), List.of());
    }

    private Series(String name, List<Replication> replications, List<Note> notes, List<String> labels) {
        this.labels = List.copyOf(labels);
        this.notes = List.copyOf(new LinkedHashSet<>(notes));
        int share = Math.max(FEWEST_SLICES, SLICE_BUDGET / replications.size());
        List<Replication> bounded = new ArrayList<>(replications.size());
        for (Replication replication : replications) {
            bounded.add(replication.withAtMost(share));
        }
        this.name = name;
        this.replications = Collections.unmodifiableList(aligned(bounded));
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

    private static boolean follows(Recorder later, Recorder earlier) {
        return earlier.lastTime() > earlier.firstTime() && later.firstTime() >= earlier.lastTime();
    }

    /** Returns what to take off the clock of a further replication to compare it with these. */
    double shiftOf(Recorder next) {
        boolean runsOn = follows(next, replications.get(replications.size() - 1).record());
        return runsOn ? next.firstTime() - replications.get(0).record().firstTime() : 0;
    }

    /** Returns one replication of values with no clock. */
    public static Series tally(String name, double[] values) {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(values, "values");
        Recorder recorder = new Recorder(Kind.TALLY, Detail.EVERY_VALUE);
        recorder.addAll(values);
        return recorder.toSeries(name);
    }

    /** Returns one replication of values, each recorded at its time. */
    public static Series tally(String name, double[] times, double[] values) {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(times, "times");
        Objects.requireNonNull(values, "values");
        return clocked(name, Kind.TALLY, times, values);
    }

    /** Returns one replication of a level that takes each value at its time. It ends at the last time. */
    public static Series timeWeighted(String name, double[] times, double[] values) {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(times, "times");
        Objects.requireNonNull(values, "values");
        return clocked(name, Kind.TIME_WEIGHTED, times, values);
    }

    private static Series clocked(String name, Kind kind, double[] times, double[] values) {
        if (times.length != values.length) {
            throw new IllegalArgumentException(
                    "\"" + name + "\" has " + times.length + " times but " + values.length + " values.");
        }
        Recorder recorder = new Recorder(kind, Detail.EVERY_VALUE);
        for (int i = 0; i < values.length; i++) {
            try {
                recorder.add(times[i], values[i]);
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("\"" + name + "\", index " + i + ": " + e.getMessage(), e);
            }
        }
        return recorder.toSeries(name);
    }

    /**
     * Returns the replications of all these series as one, under the name of the first. Joining in stages gives the
     * same result as joining at once, and keeps memory bounded.
     *
     * @throws IllegalArgumentException if there are none, or they differ in kind or in having a clock
     */
    public static Series join(List<Series> parts) {
        Objects.requireNonNull(parts, "parts");
        if (parts.isEmpty()) {
            throw new IllegalArgumentException("There are no replications to join.");
        }
        Series first = parts.get(0);
        List<Replication> all = new ArrayList<>();
        List<Note> notes = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        for (Series part : parts) {
            if (part.kind() != first.kind() || part.hasClock() != first.hasClock()) {
                throw new IllegalArgumentException("\"" + first.name + "\" is " + first.describe()
                        + " in one replication but " + part.describe() + " in another.");
            }
            all.addAll(part.replications);
            notes.addAll(part.notes);
            labels.addAll(part.labels);
        }
        return new Series(first.name, all, notes, new HashSet<>(labels).size() == all.size() ? labels : List.of());
    }

    String describe() {
        return kind().label() + (hasClock() ? " with a clock" : " without a clock");
    }

    /** Returns the same values under another name. */
    public Series withName(String newName) {
        Objects.requireNonNull(newName, "newName");
        return new Series(newName, replications, notes, labels);
    }

    /** Returns a copy with one more sentence that belongs beside its answer, such as what the data leave out. */
    public Series withNote(String sentence) {
        Objects.requireNonNull(sentence, "sentence");
        return withCodedNote(Notes.verbatim(sentence));
    }

    /** Returns a copy with one more note that belongs beside its answer. */
    public Series withCodedNote(Note note) {
        Objects.requireNonNull(note, "note");
        List<Note> more = new ArrayList<>(notes);
        more.add(note);
        return new Series(name, replications, more, labels);
    }

    /**
     * Returns a copy whose replications have these names, such as their numbers or seeds. Scenarios are paired by them,
     * and without them by their order from 1. Joining keeps them if every replication has a different one.
     *
     * @throws IllegalArgumentException unless there is a different name for each replication
     */
    public Series withReplicationLabels(List<String> names) {
        Objects.requireNonNull(names, "names");
        if (names.size() != replications() || new HashSet<>(names).size() != names.size()) {
            throw new IllegalArgumentException("\"" + name + "\" needs "
                    + Wording.count(replications(), "different label") + ", but was given " + names + ".");
        }
        return new Series(name, replications, notes, names);
    }

    String labelOf(int replication) {
        return labels.isEmpty() ? Integer.toString(replication + 1) : labels.get(replication);
    }

    /** Returns the sentences that {@link Analysis#notes()} will start with. Joining keeps each different one. */
    public List<String> notes() {
        return Notes.texts(notes);
    }

    /** Returns the {@link #notes()} as values. Serialising keeps only their words. */
    public List<Note> codedNotes() {
        return notes;
    }

    /** Returns the output's name. */
    public String name() {
        return name;
    }

    /** Returns how the values are averaged. */
    public Kind kind() {
        return replications.get(0).record().kind();
    }

    /** Returns whether the values came with times on the model's clock. */
    public boolean hasClock() {
        return replications.get(0).record().hasClock();
    }

    /** Returns how many replications there are: 1 or more. */
    public int replications() {
        return replications.size();
    }

    /**
     * Returns the earlier replication that this one repeats value for value, as it does when the seed is not changed.
     * Both count from 0. Replications with hardly any different values can match by chance, and are never duplicates.
     */
    public OptionalInt duplicateOf(int replication) {
        int[] found = originals;
        if (found == null) {
            found = DuplicateReplications.originals(replications);
            originals = found;
        }
        return found[replication] < 0 ? OptionalInt.empty() : OptionalInt.of(found[replication]);
    }

    /** Returns how much was kept: every value only if that holds for every replication. */
    public Detail detail() {
        return replications.stream().allMatch(Replication::hasEveryValue) ? Detail.EVERY_VALUE : Detail.SUMMARY;
    }

    /** Returns how many values all the replications hold together. */
    public long observations() {
        return replications.stream().mapToLong(Replication::observations).sum();
    }

    /** Returns the length of the longest replication. */
    public Span length() {
        return replications.stream()
                .map(one -> one.spanTo(one.extent()))
                .reduce(Span::max)
                .orElseThrow();
    }

    /**
     * Returns the average across replications at the finest detail that was kept, as the line "average". Its x is the
     * clock, or the number of the observation without one.
     */
    public Chart chart() {
        Ensemble data = inFullDetail();
        double[] x = IntStream.rangeClosed(1, data.length()).asDoubleStream().toArray();
        return Chart.over(name, x).withLine("average", data.sharedAverage()).mapX(data::axisAt);
    }

    /** Returns whether these statistics were recorded, or can be from the raw values. */
    public boolean canServe(List<Statistic> statistics) {
        Objects.requireNonNull(statistics, "statistics");
        return replications.stream().allMatch(one -> one.record().canServe(statistics));
    }

    void requireServing(List<Statistic> statistics) {
        for (Statistic statistic : statistics) {
            if (!canServe(List.of(statistic))) {
                throw new IllegalArgumentException(
                        "The " + statistic + " of \"" + name + "\" cannot be given, because its values were"
                                + " recorded before it was asked for and only their sums were kept. Ask for it first, then record again.");
            }
        }
    }

    /** Returns the series of something else that is read from each record. Duplicates stay the same ones. */
    Series map(UnaryOperator<Recorder> change) {
        Series mapped = new Series(
                name,
                replications.stream()
                        .map(one -> new Replication(change.apply(one.record())))
                        .collect(Collectors.toList()),
                notes,
                labels);
        mapped.originals = IntStream.range(0, replications())
                .map(i -> duplicateOf(i).orElse(-1))
                .toArray();
        return mapped;
    }

    /** One replication may wait long for its first value by chance; all of them do not. */
    boolean startsLate() {
        return replications.stream().allMatch(Replication::startsLate);
    }

    /** Returns the ensemble of every value, or of the slices where those were not kept. */
    Ensemble inFullDetail() {
        Ensemble data = detailed.get();
        if (data == null) {
            data = Ensemble.of(this, Detail.EVERY_VALUE);
            detailed = new SoftReference<>(data);
        }
        return data;
    }

    Replication longest() {
        return Collections.max(replications, Comparator.comparingDouble(Replication::extent));
    }

    List<Replication> all() {
        return replications;
    }

    private Object writeReplace() {
        return new Saved(this);
    }

    void write(ObjectOutput out) throws IOException {
        out.writeObject(name);
        out.writeInt(replications.size());
        for (Replication replication : replications) {
            replication.record().write(out);
        }
        out.writeObject(notes().toArray(new String[0]));
        out.writeObject(labels.toArray(new String[0]));
    }

    static Series read(ObjectInput in, int format) throws IOException, ClassNotFoundException {
        String name = (String) in.readObject();
        List<Replication> replications = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            replications.add(new Replication(Recorder.read(in, format)));
        }
        return format > 1
                ? new Series(name, replications, Notes.verbatim(List.of((String[]) in.readObject())), List.of((String[])
                        in.readObject()))
                : new Series(name, replications);
    }
}
