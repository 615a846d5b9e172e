package org.settlesim.core;

import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.internal.series.RawSpan;
import org.settlesim.core.note.Note;

/** Whether an output is as precise as was asked, and what it would take otherwise. */
public final class Advice {
    enum Progress {
        SHORT,
        REACHED,
        CONFIRMED
    }

    private final Precision target;
    final Progress progress;
    private final @Nullable RawSpan runLength;
    private final OptionalInt replications;
    private final Note text;

    Advice(Precision target, Progress progress, @Nullable RawSpan runLength, OptionalInt replications, Note text) {
        this.target = target;
        this.progress = progress;
        this.runLength = runLength;
        this.replications = replications;
        this.text = text;
    }

    /** Returns the one of two that asks for more. One with no forecast asks for most; ties go to this one. */
    Advice furtherBehind(Advice other) {
        int order = other.progress.compareTo(progress);
        if (order == 0) {
            order = Integer.compare(
                    replications.orElse(Integer.MAX_VALUE), other.replications.orElse(Integer.MAX_VALUE));
        }
        return order < 0 ? other : this;
    }

    /** Returns the precision that was asked for. */
    public Precision target() {
        return target;
    }

    /** Returns whether the mean, and every other statistic asked for, has an interval as narrow as the target. */
    public boolean reached() {
        return progress != Progress.SHORT;
    }

    /**
     * Returns whether to stop adding replications. A few replications can agree by luck, so this asks more than {@link
     * #reached()}: that the target has held over the last few replications, or is met twice over.
     */
    public boolean confirmed() {
        return progress == Progress.CONFIRMED;
    }

    /** Returns the length, warm-up included, at which the present number of replications should reach the target. */
    public Optional<Span> runLength() {
        return Optional.ofNullable(runLength).map(Span::new);
    }

    /** Returns how many replications of the present length, in all, should reach and confirm the target. */
    public OptionalInt replications() {
        return replications;
    }

    /** Returns the advice in plain words. */
    public String text() {
        return codedText().text();
    }

    /** Returns the {@link #text()} as a value. */
    public Note codedText() {
        return text;
    }

    @Override
    public String toString() {
        return text();
    }
}
