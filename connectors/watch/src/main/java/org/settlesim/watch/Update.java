package org.settlesim.watch;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.Results;
import org.settlesim.core.Status;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.note.Note;
import org.settlesim.files.ExportException;
import org.settlesim.report.internal.answer.Answer;

/** What is now known about one export. It replaces every earlier update of the same name. Immutable. */
public final class Update {
    /** What has become of the file. */
    public enum State {
        /** It is being read from its start. */
        READING,
        /** It has no values yet, or is locked. */
        WAITING,
        /** It has results. */
        ANALYSED,
        /** Its values are among the replications of {@code all}. */
        JOINED,
        /** It is an export that cannot be read. */
        BROKEN,
        /** It is not an export. */
        IGNORED,
        /** It is no longer in the folder. */
        REMOVED
    }

    /** An empty file of another name is more likely a note or a log than an export to come. */
    private static final List<String> DATA_ENDINGS = List.of(".csv", ".tsv", ".dat", ".flt", ".xlsx");

    private final String name;
    private final State state;
    private final @Nullable Note note;
    private final @Nullable Note reason;
    private final @Nullable Answer answer;
    private final Status status;
    private final boolean enough;

    Update(String name, State state) {
        this(name, state, null, null, null, Status.COLLECTING, false);
    }

    Update(String name, State state, Note reason) {
        this(name, state, reason, reason, null, Status.COLLECTING, false);
    }

    /** The message starts with the file's path. */
    Update(Path file, State state, Note reason) {
        this(
                String.valueOf(file.getFileName()),
                state,
                Notes.of("about-file", file.toString(), reason),
                reason,
                null,
                Status.COLLECTING,
                false);
    }

    Update(String name, Answer answer, Status status, boolean enough) {
        this(name, State.ANALYSED, null, null, answer, status, enough);
    }

    private Update(
            String name,
            State state,
            @Nullable Note note,
            @Nullable Note reason,
            @Nullable Answer answer,
            Status status,
            boolean enough) {
        this.name = name;
        this.state = state;
        this.note = note;
        this.reason = reason;
        this.answer = answer;
        this.status = status;
        this.enough = enough;
    }

    static Update refusing(String name, ExportException cause) {
        String lower = name.toLowerCase(Locale.ROOT);
        State state = switch (cause.problem()) {
            case NOT_AN_EXPORT -> State.IGNORED;
            case EMPTY -> DATA_ENDINGS.stream().anyMatch(lower::endsWith) ? State.WAITING : State.IGNORED;
            case BROKEN, INACCESSIBLE -> State.BROKEN;
        };
        return new Update(name, state, cause.note(), cause.reason(), null, Status.COLLECTING, false);
    }

    /** Returns the file's name without its folder, or {@code all} for files that are joined as replications. */
    public String name() {
        return name;
    }

    /** Returns what has become of the file, which says whether to read {@link #results()} or {@link #message()}. */
    public State state() {
        return state;
    }

    /** Returns whether this is an export that has results of its own, or may come to have. */
    public boolean isExport() {
        return state != State.IGNORED && state != State.REMOVED && state != State.JOINED;
    }

    /** Returns why there are no results, in words for a user; empty if there are some. */
    public String message() {
        return note().map(Note::text).orElse("");
    }

    /** Returns the {@link #message()} as a value. */
    public Optional<Note> note() {
        return Optional.ofNullable(note);
    }

    /** Returns the same without the file's path, for showing beside its {@link #name()}. */
    public Optional<Note> reason() {
        return Optional.ofNullable(reason);
    }

    Optional<Answer> answer() {
        return Optional.ofNullable(answer);
    }

    /** Returns the results, which only {@link State#ANALYSED} has. */
    public Optional<Results> results() {
        return answer().map(Answer::results);
    }

    /** Returns what a running model may act on. It asks for more evidence than a steady verdict does. */
    public Status status() {
        return status;
    }

    /**
     * Returns whether the data are precise and need no further replication. In a file of several, {@link Status#PRECISE}
     * says only that the last one can stop.
     */
    public boolean isEnough() {
        return enough;
    }

    /** Returns the name, the state and the status or message, for a log. */
    @Override
    public String toString() {
        return name + ": " + state + " " + (answer == null ? message() : status);
    }
}
