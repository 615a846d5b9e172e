package org.settlesim.bridge;

import static org.settlesim.report.internal.NumberedField.NONE;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.Analysis;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Kind;
import org.settlesim.core.Monitor;
import org.settlesim.core.Output;
import org.settlesim.core.Precision;
import org.settlesim.core.Results;
import org.settlesim.core.Status;
import org.settlesim.report.internal.NumberedField;

/** One monitor of the C side, whose outputs have numbers. */
final class Session {
    static final int MAX_OUTPUTS = 1000;

    private static final int KIND_TALLY = 1;
    private static final List<NumberedField> FIELDS = NumberedField.ofDll();

    private final Monitor monitor = new Monitor(Analyzer.defaults().withPrecision(Precision.relative(0.05)));
    private final @Nullable Output[] outputs = new Output[MAX_OUTPUTS + 1];
    private final long[] recorded = new long[MAX_OUTPUTS + 1];
    private final MonitorOptions options = new MonitorOptions(monitor);
    private final ReportQueue reports = new ReportQueue(ReportQueue.PAUSE);
    private List<Analysis> lastTaken = List.of();
    private Results together = Results.of(lastTaken);
    private int highest;
    private double clock = Double.NEGATIVE_INFINITY;

    Reply answer(Request request) {
        double value = 0;
        String note = "";
        switch (request.operation()) {
            case DECLARE -> value = declare(request.a(), request.b(), request.text());
            case RECORD -> record(request.tail());
            case GET -> value = get(request.a(), field(request.b()));
            case SET -> set(request.a(), request.x());
            case SET_METHOD -> options.setMethod(request.text());
            case END_REPLICATION -> endReplication(request.x());
            case REPORT -> {
                Optional<String> written = reports.request(
                        request.text() + options.reportNumber(),
                        report(request.text()),
                        monitor.replications(),
                        request.a() == 1);
                value = written.isPresent() ? 0 : 1;
                note = written.orElse("");
            }
            default -> throw new IllegalStateException(request.operation() + " is not for a monitor");
        }
        return new Reply(
                0,
                value,
                IntStream.rangeClosed(0, highest).map(this::status).boxed().toList(),
                note);
    }

    /** Writes a report that was put off. */
    Reply close() {
        return new Reply(0, 0, List.of(), reports.finish());
    }

    private int declare(int wanted, int kindCode, String name) {
        Kind kind = kindCode == KIND_TALLY ? Kind.TALLY : Kind.TIME_WEIGHTED;
        int number = wanted > 0 ? wanted : numberFor(name);
        RefusedException.guard(
                Reply.ERROR_KIND,
                () -> outputs[number] = kind == Kind.TALLY ? monitor.tally(name) : monitor.timeWeighted(name));
        highest = Math.max(highest, number);
        applyPrecision(number);
        return number;
    }

    private int numberFor(String name) {
        for (int number = 1; number <= MAX_OUTPUTS; number++) {
            Output output = outputs[number];
            if (output == null || output.name().equals(name)) {
                return number;
            }
        }
        throw new RefusedException(
                Reply.ERROR_ARGUMENT,
                "\"" + name + "\": a monitor holds at most " + MAX_OUTPUTS + " outputs. Open another for the rest.");
    }

    /** The C side has checked every value, so an objection here is a defect. */
    private void record(ByteBuffer records) {
        while (records.hasRemaining()) {
            double time = records.getDouble();
            double value = records.getDouble();
            int number = records.getInt();
            Output output = Objects.requireNonNull(outputs[number]);
            if (Double.isNaN(time)) {
                output.add(value);
            } else {
                output.add(time, value);
                if (time > clock) {
                    clock = time;
                }
            }
            recorded[number]++;
        }
        // The model hears the status only now, some values after the checkpoint that gave it.
        monitor.confirm();
    }

    private void set(int option, double value) {
        options.set(option, value);
        if (option == MonitorOptions.RELATIVE_PRECISION || option == MonitorOptions.ABSOLUTE_PRECISION) {
            IntStream.rangeClosed(1, highest).forEach(this::applyPrecision);
        }
    }

    private void applyPrecision(int number) {
        Output output = outputs[number];
        if (output != null) {
            options.precisionOf(number).ifPresent(output::setPrecision);
        }
    }

    private void endReplication(double time) {
        if (time == NONE) {
            monitor.endReplication();
        } else {
            RefusedException.guard(Reply.ERROR_CLOCK, () -> monitor.endReplication(time));
        }
        clock = Double.NEGATIVE_INFINITY;
    }

    private int status(int number) {
        boolean atLimit = monitor.status() == Status.AT_LIMIT;
        Output output = outputs[number];
        Status status = Status.COLLECTING;
        if (output != null) {
            status = output.status();
        } else if (number == 0 && monitor.outputs().size() >= options.expectedOutputs()) {
            status = monitor.status();
        }
        return switch (atLimit && status != Status.PRECISE ? Status.AT_LIMIT : status) {
            case COLLECTING -> 0;
            case WARMED_UP -> 1;
            case PRECISE -> 2;
            case AT_LIMIT -> 3;
        };
    }

    private static NumberedField field(int number) {
        if (number < 1 || number > FIELDS.size()) {
            throw new RefusedException(
                    Reply.ERROR_ARGUMENT,
                    "There is no field " + number + ". They run from 1 to " + FIELDS.size() + ".");
        }
        return FIELDS.get(number - 1);
    }

    private double get(int number, NumberedField field) {
        if (field == NumberedField.STATUS) {
            monitor.confirm();
            return status(number);
        }
        if (field == NumberedField.RECORDED) {
            return (double)
                    (number > 0 ? recorded[number] : Arrays.stream(recorded).sum());
        }
        if (number == 0) {
            return ofModel(field);
        }
        Output output = outputs[number];
        return latest().outputs().stream()
                .filter(analysis -> output != null && analysis.name().equals(output.name()))
                .mapToDouble(options.reader(field))
                .findFirst()
                .orElse(NONE);
    }

    /** Taken together, as in the report, so that a chance sign among many outputs sets no warm-up. */
    private Results latest() {
        List<Analysis> analyses = monitor.outputs().stream()
                .flatMap(output -> output.latest().stream())
                .toList();
        if (!analyses.equals(lastTaken)) {
            lastTaken = analyses;
            together = Results.of(analyses);
        }
        return together;
    }

    /** Returns the largest over the outputs; a warm-up, as in the report, over the steady ones. */
    private double ofModel(NumberedField field) {
        boolean steadyOnly = switch (field) {
            case MEAN, LOW, HIGH, RAW_MEAN, PERCENTILE, PERCENTILE_LOW, PERCENTILE_HIGH, SHARE, SHARE_LOW, SHARE_HIGH ->
                throw new RefusedException(
                        Reply.ERROR_ARGUMENT,
                        "Field " + field.number() + " belongs to one output. Give its number in place of 0.");
            case WARMUP_TIME, WARMUP_OBSERVATIONS -> true;
            default -> false;
        };
        return latest().outputs().stream()
                .filter(analysis -> analysis.isSteady() || !steadyOnly)
                .mapToDouble(field::of)
                .max()
                .orElse(NONE);
    }

    /**
     * Returns the writing of a report on the values so far, which any thread may do later. It follows the outputs'
     * numbers, which need not be the order of their first values.
     */
    ReportQueue.Writing report(String paths) {
        List<Function<Boolean, Analysis>> analyses = new ArrayList<>();
        for (Output output : outputs) {
            if (output != null) {
                Analyzer analyzer = output.analyzer();
                output.series(clock)
                        .ifPresent(series -> analyses.add(interim ->
                                analyzer.analyze(interim ? series.withNote(ReportQueue.INTERIM_NOTE) : series)));
            }
        }
        int number = options.reportNumber();
        return interim -> ReportFiles.write(
                Results.of(analyses.stream().map(one -> one.apply(interim)).toList()),
                List.of(paths.split("\0")),
                number);
    }
}
