package org.settlesim.watch;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.Results;
import org.settlesim.core.Status;
import org.settlesim.files.ExportException;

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
    private final String message;
    private final @Nullable Results results;
    private final Status status;
    private final boolean enough;

    Update(String name, State state, String message) {
        this(name, state, message, null, Status.COLLECTING, false);
    }

    Update(String name, Results results, Status status, boolean enough) {
        this(name, State.ANALYSED, "", results, status, enough);
    }

    private Update(String name, State state, String message, @Nullable Results results, Status status, boolean enough) {
        this.name = name;
        this.state = state;
        this.message = message;
        this.results = results;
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
        return new Update(name, state, String.valueOf(cause.getMessage()));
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
        return message;
    }

    /** Returns the results, which only {@link State#ANALYSED} has. */
    public Optional<Results> results() {
        return Optional.ofNullable(results);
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
        return name + ": " + state + " " + (results == null ? message : status);
    }
}
