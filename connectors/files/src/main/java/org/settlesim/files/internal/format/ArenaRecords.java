package org.settlesim.files.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.settlesim.core.Kind;
import org.settlesim.core.Recorder;
import org.settlesim.core.Series;
import org.settlesim.core.Source.Tool;
import org.settlesim.core.internal.text.Wording;
import org.settlesim.files.internal.context.Overrides;
import org.settlesim.files.internal.context.Phrases;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.context.ReadLimits;
import org.settlesim.files.internal.context.ReadOutput;
import org.settlesim.files.internal.context.ReadResult;
import org.settlesim.files.internal.context.RereadHints;
import org.settlesim.files.internal.table.ReplicationJoiner;

/** The pairs of time and value that all three Arena formats hold. A pair with the time -r ends replication r. */
final class ArenaRecords {
    private final ReadContext context;
    private final String format;
    private final String name;
    private final int type;
    private final Kind kind;
    private final boolean clocked;
    private final ReplicationJoiner done;
    private Recorder recorder;
    private boolean startsAtZero;
    private boolean allWhole = true;
    private boolean repeats;
    private boolean ended;
    private double lastTime;
    private double lastValue;

    /** The type is Arena's code, or 0 for a format that has none. */
    ArenaRecords(ReadContext context, String format, String name, int type) {
        Overrides options = context.options();
        if (!options.durations().isEmpty()) {
            throw context.broken("it holds one Arena statistic, and no columns of times. Leave out --duration.");
        }
        this.context = context;
        this.format = format;
        this.name = name.isEmpty() ? "value" : name;
        this.type = type;
        this.kind = kindOf(type, context);
        this.clocked = type != 204 && !Overrides.isNone(options.time());
        this.done = new ReplicationJoiner();
        this.recorder = options.recorder(kind);
        for (String wanted : options.values()) {
            if (!wanted.equalsIgnoreCase(name) && !wanted.equalsIgnoreCase("Observation") && !wanted.equals("2")) {
                throw context.broken("it holds only " + Phrases.quoted(name) + ", not " + Phrases.quoted(wanted)
                        + ". Leave out --value.");
            }
        }
    }

    ArenaRecords(ArenaRecords other) {
        this.context = other.context;
        this.format = other.format;
        this.name = other.name;
        this.type = other.type;
        this.kind = other.kind;
        this.clocked = other.clocked;
        this.done = other.done.copy();
        this.recorder = other.recorder.copy();
        this.startsAtZero = other.startsAtZero;
        this.allWhole = other.allWhole;
        this.repeats = other.repeats;
        this.ended = other.ended;
        this.lastTime = other.lastTime;
        this.lastValue = other.lastValue;
    }

    private static Kind kindOf(int type, ReadContext context) {
        Kind given = context.options().kind();
        if (given != null) {
            return given;
        }
        return switch (type) {
            case 0 -> Objects.requireNonNullElse(context.hints().arenaKind, Kind.TIME_WEIGHTED);
            case 201 -> Kind.TIME_WEIGHTED;
            case 203, 204, 205, 206 -> Kind.TALLY;
            case 207 ->
                throw context.broken(
                        "this is an Arena frequency statistic, whose values may be the numbers of states, which have no mean."
                                + " Save a time-persistent statistic instead, or give --kind time-weighted.");
            default ->
                throw context.broken("Arena's statistic type " + type
                        + " is not known. Say what it holds with --kind tally or --kind time-weighted.");
        };
    }

    void add(long line, double time, double value) {
        if (!(Math.abs(time) <= ReadLimits.MAGNITUDE && Math.abs(value) <= ReadLimits.MAGNITUDE)) {
            throw context.broken(
                    line,
                    "the time " + time + " with the value " + value
                            + " cannot be right. The file is damaged; run the model again.");
        }
        if (time < 0) {
            endReplication(line, time, value);
            return;
        }
        long count = recorder.observations();
        if (count > 0 && time < lastTime) {
            throw context.broken(
                    line,
                    "the clock goes back from " + lastTime + " to " + time
                            + " within a replication, which Arena never writes."
                            + " The file was sorted or damaged; use it as Arena saved it.");
        }
        startsAtZero = count == 0 ? time == 0 : startsAtZero;
        allWhole &= value == Math.rint(value);
        repeats = count > 0 && value == lastValue;
        lastTime = time;
        lastValue = value;
        ended = false;
        if (!startsAtZero) {
            relearn(Kind.TALLY);
        }
        if (clocked) {
            recorder.add(time, value);
        } else {
            recorder.add(value);
        }
    }

    private void endReplication(long line, double time, double value) {
        if (time != Math.rint(time) || (value != 0 && value != -1)) {
            throw context.broken(
                    line,
                    "the time " + time
                            + " is negative but does not end a replication. The file is damaged; run the model again.");
        }
        boolean endsOnRoundTime = Math.abs(lastTime * 100 - Math.rint(lastTime * 100)) < 1e-6;
        if (recorder.observations() > 0 && !(repeats && (allWhole || endsOnRoundTime))) {
            relearn(Kind.TALLY);
        }
        close();
        ended = value == -1;
    }

    /** A file with no type is read as a level until it does something that Arena's levels never do. */
    private void relearn(Kind shown) {
        if (type == 0 && kind != shown && context.options().kind() == null) {
            context.hints().arenaKind = shown;
            throw new RereadHints.Reread();
        }
    }

    private void close() {
        if (recorder.observations() > 0) {
            done.add(recorder.toSeries(name), context);
            recorder = context.options().recorder(kind);
        }
    }

    ReadResult finish(List<String> moreNotes) {
        close();
        Series series = done.joined().orElseThrow(context::empty);
        List<String> notes = new ArrayList<>();
        notes.add("Read as " + format + ": " + Wording.count(series.observations(), "value") + " in "
                + Wording.count(series.replications(), "replication") + ".");
        notes.add(Phrases.quoted(name) + " is " + (kind == Kind.TALLY ? "a tally" : "time-weighted") + kindReason());
        if (!ended) {
            notes.add("Arena's closing record is missing, so the run was stopped early or is still going.");
        }
        notes.addAll(moreNotes);
        return new ReadResult(List.of(ReadOutput.of(series)), List.of(context.source(Tool.ARENA, null, notes)));
    }

    private String kindReason() {
        if (context.options().kind() != null) {
            return ", as --kind says.";
        }
        return switch (type) {
            case 0 ->
                ", since it " + (kind == Kind.TALLY ? "does not start and end" : "starts and ends")
                        + " as Arena's time-persistent statistics do; --kind overrides that.";
            case 204 -> " of one value per replication (Arena's type 204).";
            case 205 -> " of batch means (Arena's type 205).";
            case 206 -> " of the readings of a running counter (Arena's type 206).";
            default -> " (Arena's type " + type + ").";
        };
    }
}
