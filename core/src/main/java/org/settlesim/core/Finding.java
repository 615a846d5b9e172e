package org.settlesim.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.note.Note;

/** What a {@link WarmupMethod} found. Cuts count steps of the {@link Ensemble} that it was given. */
public final class Finding {
    private final int[] cuts;
    private final @Nullable Note refusal;
    private final OptionalDouble pValue;
    private final List<Note> notes;

    private Finding(int[] cuts, @Nullable Note refusal, OptionalDouble pValue, List<Note> notes) {
        if (cuts.length == 0 || Arrays.stream(cuts).anyMatch(cut -> cut < 0)) {
            throw new IllegalArgumentException("A finding needs cuts of 0 or more, but has " + Arrays.toString(cuts));
        }
        this.cuts = cuts;
        this.refusal = refusal;
        this.pValue = pValue;
        this.notes = notes;
    }

    /** Returns the finding that the first {@code steps} steps of every replication are the warm-up. */
    public static Finding cutAt(int steps) {
        return cutEachAt(new int[] {steps});
    }

    /** Returns a cut for each replication of the ensemble. Their means are then weighted by what is left. */
    public static Finding cutEachAt(int[] steps) {
        Objects.requireNonNull(steps, "steps");
        return new Finding(steps.clone(), null, OptionalDouble.empty(), List.of());
    }

    /** Returns the finding that the method can give no cut, for a reason of one plain sentence. */
    public static Finding refused(String reason) {
        Objects.requireNonNull(reason, "reason");
        return cutAt(0).withRefusal(reason);
    }

    /** Returns a copy whose cut is only a best guess, for a reason of one plain sentence. */
    public Finding withRefusal(String reason) {
        Objects.requireNonNull(reason, "reason");
        return withCodedRefusal(Notes.verbatim(reason));
    }

    /** Returns a copy whose cut is only a best guess, for this reason. */
    public Finding withCodedRefusal(Note reason) {
        Objects.requireNonNull(reason, "reason");
        return new Finding(cuts, reason, pValue, notes);
    }

    /** Returns a copy with the p-value for "no bias is left after the cut". */
    public Finding withPValue(double probability) {
        if (!(probability >= 0 && probability <= 1)) {
            throw new IllegalArgumentException("A p-value lies between 0 and 1, but is " + probability + ".");
        }
        return new Finding(cuts, refusal, OptionalDouble.of(probability), notes);
    }

    /** Returns a copy with one more sentence for the user. */
    public Finding withNote(String sentence) {
        Objects.requireNonNull(sentence, "sentence");
        return withCodedNote(Notes.verbatim(sentence));
    }

    /** Returns a copy with one more note for the user. */
    public Finding withCodedNote(Note note) {
        Objects.requireNonNull(note, "note");
        return withAll(List.of(note));
    }

    Finding withAll(List<Note> more) {
        List<Note> longer = new ArrayList<>(notes);
        longer.addAll(more);
        return new Finding(cuts, refusal, pValue, List.copyOf(longer));
    }

    /** Returns the cut; the longest, where each replication has its own. */
    public int cut() {
        return Arrays.stream(cuts).max().orElseThrow();
    }

    /** Returns why the method does not stand by its cut, if it does not. */
    public Optional<String> refusal() {
        return codedRefusal().map(Note::text);
    }

    /** Returns the {@link #refusal()} as a value. */
    public Optional<Note> codedRefusal() {
        return Optional.ofNullable(refusal);
    }

    /** Returns the p-value, where the method is a test. */
    public OptionalDouble pValue() {
        return pValue;
    }

    /** Returns the sentences for the user, in the order they were added. */
    public List<String> notes() {
        return Notes.texts(codedNotes());
    }

    /** Returns the {@link #notes()} as values. */
    public List<Note> codedNotes() {
        return notes;
    }

    boolean cutsEachReplication() {
        return cuts.length > 1;
    }

    int cutOf(int replication) {
        return cuts[cutsEachReplication() ? replication : 0];
    }
}
