package org.settlesim.files;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.settlesim.core.Analysis;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Series;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.note.Terms;

/** Exports made up for the tests, and ways to read and compare them. */
final class Samples {
    static final ReadOptions DEFAULTS = ReadOptions.defaults();

    private static final Terms FLAGS = Terms.of("give", (option, value) -> ("--" + option + " " + value).strip());

    /** An {@link ExportException} as the command line words it. */
    static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final ExportException.Problem problem;

        Refusal(ExportException cause) {
            super(cause.note().text(FLAGS), cause);
            this.problem = cause.problem();
        }

        ExportException.Problem problem() {
            return problem;
        }
    }

    private Samples() {}

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static Dataset read(String text) {
        return read(text, DEFAULTS);
    }

    static Dataset read(String text, ReadOptions options) {
        return read(bytes(text), options);
    }

    static Dataset read(byte[] content, ReadOptions options) {
        return Exports.read("data.csv", new ByteArrayInputStream(content), options);
    }

    static Refusal refusal(String text, ReadOptions options) {
        return refusal(() -> read(text, options));
    }

    static Refusal refusal(ThrowingCallable reading) {
        ExportException thrown = catchThrowableOfType(ExportException.class, reading);
        return thrown == null ? null : new Refusal(thrown);
    }

    static List<String> notes(Series series) {
        return Notes.texts(series.codedNotes(), FLAGS);
    }

    static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    /** Returns each output as its name, then the count and mean of each replication: "wait 3x2.0 2x5.0". */
    static String summary(Dataset data) {
        return data.series().stream().map(Samples::summary).collect(Collectors.joining("; "));
    }

    private static String summary(Series series) {
        return series.name()
                + Analyzer.defaults().withWarmup(0).analyze(series).perReplication().stream()
                        .map(one -> " " + one.observations() + "x" + (float) one.rawMean())
                        .collect(Collectors.joining());
    }

    static String notes(Dataset data) {
        return data.sources().stream()
                .flatMap(source -> Notes.texts(source.codedNotes(), FLAGS).stream())
                .collect(Collectors.joining("\n"));
    }

    /** Returns a text that differs whenever the values, their order, their clock or their description does. */
    static String fingerprint(Dataset data) {
        StringBuilder text = new StringBuilder(summary(data));
        for (Series series : data.series()) {
            Analysis late = Analyzer.defaults()
                    .withWarmup(Math.abs(series.length().time().orElse(10) / 2))
                    .analyze(series);
            text.append(' ')
                    .append(series.kind())
                    .append(' ')
                    .append(series.length())
                    .append(' ')
                    .append(late.mean());
        }
        return text.toString();
    }

    static byte[] arenaBinary(int type, double... pairs) {
        byte[] header = bytes(
                type + " \r\nOutput file for:Shop                     by:Tester                   \r\nData for:WIP\r\n"
                        + "Run date:01/02/2026YDB          7\r\nFile Version: \u0007ARENA_40_OUT1 \r\n\u001A");
        ByteBuffer file = ByteBuffer.allocate(header.length + Double.BYTES * pairs.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(header);
        Arrays.stream(pairs).forEach(file::putDouble);
        return file.array();
    }

    static String arenaText(String pairs) {
        return "\"Project:\",\"Shop\"\n\"User:\",\" \"\n\"Data item:\",\"Queue\"\n\"Run date:\",01/02/2026\n\"Options:\",YDT   ,2\n\nTime,Observation\n"
                + pairs;
    }

    static String jaamSim(String... bannersAndRows) {
        StringBuilder log = new StringBuilder(
                "Simulation\tSoftwareName\tJaamSim\t-\nSimulation\tRunDuration\t9.0\th\nSimulation\tInitializationDuration\t0.0\th");
        for (int i = 0; i < bannersAndRows.length; i += 2) {
            log.append("\n\n##### ")
                    .append(bannersAndRows[i])
                    .append(" #####\n\nthis.SimTime/1[h]\tthis.obj\tthis.obj.TotalTime\n")
                    .append(bannersAndRows[i + 1].strip());
        }
        return log.toString();
    }

    /** Returns one export of each layout, with about this many rows. Some need a second pass. */
    static List<byte[]> everyLayout(Random random, int rows) {
        int half = rows / 2;
        IntFunction<String> value = any -> Double.toString(random.nextInt(100_000) / 100.0);
        double[] records = IntStream.range(0, rows)
                .boxed()
                .flatMapToDouble(i -> i == half
                        ? DoubleStream.of(-1, 0)
                        : DoubleStream.of(i % half + (i > half ? 0 : 1), random.nextInt(9)))
                .limit(4L * half)
                .toArray();
        String logRows = lines(half, i -> i / 8.0 + "\tGen_" + i + "\t" + value.apply(i) + "[h]");
        String plain = "time,wait \u00B5s\n" + lines(rows, i -> i * 1.25 + "," + value.apply(i));
        return List.of(
                bytes(plain),
                ("\uFEFF"
                                + plain.replace("wait", "wait \uD83D\uDE00")
                                        .replace(',', ';')
                                        .replace('.', ',')
                                        .replace("\n", "\r\n"))
                        .getBytes(StandardCharsets.UTF_16LE),
                bytes(plain + "17.5,3\nTotal,99\nEnd of report"),
                bytes("run,time,name,value\r"
                        + lines(
                                rows,
                                i -> i % 3 + "," + i / 6 + "," + (i % 2 == 0 ? "\"a,\n\"\"b\"\"\"" : "c") + ","
                                        + value.apply(i))),
                bytes("run,wait\n"
                        + lines(
                                rows,
                                i -> (i < rows - 5 ? 1 + i / half : 1) + "," + (i % 50 == 7 ? "NA" : value.apply(i)))),
                bytes(lines(rows, i -> "\"wait\"," + i % half * 0.75 + "," + value.apply(i)) + "\u001A"),
                bytes(lines(rows, i -> "  " + i + "   " + value.apply(i))),
                bytes("date\tqueue\n"
                        + lines(
                                rows,
                                i -> LocalDateTime.of(2026, 3, 1, 8, 0).plusMinutes(7L * i) + "\t"
                                        + random.nextInt(9))),
                bytes(arenaText(lines(rows, i -> i / 3.0 + "," + value.apply(i)) + "-1,-1\n")),
                bytes(jaamSim("RUN 1", logRows, "RUN 2", logRows)),
                arenaBinary(201, records),
                bytes("servers,time,wait\n" + lines(rows, i -> 2 + i / half + "," + i % half + "," + value.apply(i))
                        + "0,0,0\n0,0,0"));
    }
}
