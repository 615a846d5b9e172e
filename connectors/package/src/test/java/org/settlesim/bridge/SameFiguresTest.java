package org.settlesim.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.settlesim.anylogic.Replications;
import org.settlesim.anylogic.Warmup;
import org.settlesim.anylogic.WarmupResult;
import org.settlesim.bridge.Request.Operation;
import org.settlesim.core.Analysis;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Detail;
import org.settlesim.core.Kind;
import org.settlesim.core.Monitor;
import org.settlesim.core.Precision;
import org.settlesim.core.Series;
import org.settlesim.core.Statistic;
import org.settlesim.files.Exports;
import org.settlesim.files.ReadOptions;
import org.settlesim.report.internal.NumberedField;
import org.settlesim.watch.Watcher;
import org.settlesim.watch.run.Budget;
import org.settlesim.watch.run.Experiment;
import org.settlesim.watch.run.Simulator;

/** The same values give the same percentile and share, to the last digit, by every route. */
class SameFiguresTest {
    private static final int RUNS = 5;

    /** More than the sketch has bins, so that it is coarsened on every route. */
    private static final int VALUES = 8000;

    private final double[][] times = new double[RUNS][VALUES];
    private final double[][] values = new double[RUNS][VALUES];
    private final Session dll = new Session();
    private double clock;

    @TempDir
    Path folder;

    /** Stands in for a simulator: prints the export that it is given. */
    static final class Replay {
        public static void main(String[] args) throws IOException {
            Files.copy(Path.of(args[0]), System.out);
        }
    }

    @ParameterizedTest
    @CsvSource({"TALLY, false", "TIME_WEIGHTED, false", "TALLY, true"})
    void everyRouteGivesTheFiguresOfTheLibrary(Kind kind, boolean terminating) throws Exception {
        List<Path> exports = simulate();
        Analyzer asking = Analyzer.defaults()
                .with(Statistic.percentile(90))
                .with(Statistic.within(2))
                .withPrecision(Precision.relative(0.9));
        Analyzer analyzer = terminating ? asking.asTerminating() : asking;
        ReadOptions reading = ReadOptions.defaults().withKind(kind).withDetail(Detail.SUMMARY);

        List<Double> expected = figures(analyzer.analyze(Series.join(IntStream.range(0, RUNS)
                .mapToObj(r -> kind == Kind.TALLY
                        ? Series.tally("x", times[r], values[r])
                        : Series.timeWeighted("x", times[r], values[r]))
                .toList())));

        Series read =
                Exports.read(exports, reading.withAnalyzer(analyzer)).series().get(0);
        assertThat(figures(analyzer.analyze(read))).as("analyze").isEqualTo(expected);
        assertThat(byMonitor(analyzer, kind)).as("monitor").isEqualTo(expected);
        assertThat(byDll(kind, terminating)).as("DLL").isEqualTo(expected);
        assertThat(byJar(kind, terminating)).as("jar").isEqualTo(expected);
        assertThat(byStatusFile(analyzer, reading)).as("watch").isEqualTo(expected);
        assertThat(byExperiment(analyzer, reading)).as("run").isEqualTo(expected);
    }

    @Test
    void theDllRefusesWhatItCannotGiveAndChangesNothing() {
        simulate(0);
        send(Operation.SET, MonitorOptions.PERCENTILE, 0, 90, new byte[0]);
        recordInDll(0, Kind.TALLY);
        double before = get(NumberedField.PERCENTILE);

        assertThatThrownBy(() -> get(NumberedField.SHARE)).hasMessageContaining("needs option 14");
        assertThatThrownBy(() -> send(Operation.SET, MonitorOptions.WITHIN, 0, 2, new byte[0]))
                .hasMessageContaining("recorded before it was asked for");
        assertThatThrownBy(() -> send(Operation.SET, MonitorOptions.PERCENTILE, 0, 0.95, new byte[0]))
                .hasMessageContaining("Write 95");
        assertThat(get(NumberedField.PERCENTILE)).isEqualTo(before);

        send(Operation.SET, MonitorOptions.PERCENTILE, 0, 75, new byte[0]);
        assertThat(get(NumberedField.PERCENTILE)).isStrictlyBetween(0.0, before);
    }

    private List<Path> simulate() throws IOException {
        List<Path> exports = new ArrayList<>();
        Files.createDirectory(folder.resolve("in"));
        for (int r = 0; r < RUNS; r++) {
            simulate(r);
            StringBuilder text = new StringBuilder("time,x\n");
            for (int i = 0; i < VALUES; i++) {
                text.append(times[r][i]).append(',').append(values[r][i]).append('\n');
            }
            exports.add(Files.writeString(folder.resolve("in/run" + (r + 1) + ".csv"), text));
        }
        return exports;
    }

    /** Waits in an M/M/1 queue at load 0.7 that starts with a backlog. */
    private void simulate(int run) {
        SplittableRandom random = new SplittableRandom(run + 1);
        values[run][0] = 40;
        for (int i = 1; i < VALUES; i++) {
            double gap = random.nextExponential();
            times[run][i] = times[run][i - 1] + gap;
            values[run][i] = Math.max(0, values[run][i - 1] + 0.7 * random.nextExponential() - gap);
        }
    }

    private static List<Double> figures(Analysis analysis) {
        return analysis.estimates().stream()
                .flatMap(estimate -> Stream.of(
                        estimate.value(),
                        estimate.interval().orElseThrow().low(),
                        estimate.interval().orElseThrow().high()))
                .toList();
    }

    private List<Double> byMonitor(Analyzer analyzer, Kind kind) {
        Monitor monitor = new Monitor(analyzer);
        for (int r = 0; r < RUNS; r++) {
            for (int i = 0; i < VALUES; i++) {
                (kind == Kind.TALLY ? monitor.tally("x") : monitor.timeWeighted("x")).add(times[r][i], values[r][i]);
            }
            monitor.endReplication();
        }
        return figures(monitor.analyze().outputs().get(0));
    }

    private List<Double> byDll(Kind kind, boolean terminating) {
        for (int r = 0; r < RUNS; r++) {
            // A model's start-up code runs again in each replication.
            send(Operation.SET, MonitorOptions.PERCENTILE, 0, 90, new byte[0]);
            send(Operation.SET, MonitorOptions.WITHIN, 0, 2, new byte[0]);
            send(Operation.SET, MonitorOptions.TERMINATING, 0, terminating ? 1 : 0, new byte[0]);
            recordInDll(r, kind);
        }
        return NumberedField.ofDll().subList(13, 19).stream().map(this::get).toList();
    }

    private void recordInDll(int run, Kind kind) {
        send(Operation.DECLARE, 1, kind == Kind.TALLY ? 1 : 2, 0, "x".getBytes(UTF_8));
        ByteBuffer records = ByteBuffer.allocate(20 * VALUES).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < VALUES; i++) {
            records.putDouble(times[run][i]).putDouble(values[run][i]).putInt(1);
        }
        send(Operation.RECORD, 0, 0, 0, records.array());
        send(Operation.END_REPLICATION, 0, 0, NumberedField.NONE, new byte[0]);
    }

    private double get(NumberedField field) {
        return send(Operation.GET, 1, field.number(), 0, new byte[0]);
    }

    private double send(Operation operation, int a, int b, double x, byte[] tail) {
        ByteBuffer request = ByteBuffer.allocate(32 + tail.length).order(ByteOrder.LITTLE_ENDIAN);
        request.putInt(operation.ordinal()).putInt(1).putInt(a).putInt(b);
        request.putDouble(x).putDouble(0).put(tail);
        return dll.answer(Request.read(request.flip())).value();
    }

    private List<Double> byJar(Kind kind, boolean terminating) {
        Replications replications = new Replications();
        for (int r = 0; r < RUNS; r++) {
            Warmup warmup = Warmup.on(() -> clock).usePercentile(90).useShareWithin(2);
            if (terminating) {
                warmup.useTerminating();
            }
            for (int i = 0; i < VALUES; i++) {
                clock = times[r][i];
                if (kind == Kind.TALLY) {
                    warmup.tally("x").add(values[r][i]);
                } else {
                    warmup.level("x").set(values[r][i]);
                }
            }
            replications.add("base", r, warmup);
        }
        WarmupResult result = replications.result("base", "x");
        assertThat(result.verdict()).isEqualTo(terminating ? "terminating" : "steady");
        return Stream.of(result.percentile(90), result.shareWithin(2))
                .flatMap(figure -> Stream.of(figure.value(), figure.low(), figure.high()))
                .toList();
    }

    private List<Double> byStatusFile(Analyzer analyzer, ReadOptions reading) throws IOException {
        Path out = folder.resolve("out");
        Watcher.of(folder.resolve("in"), reading, analyzer)
                .asReplications()
                .withOutput(out)
                .once(update -> {});
        return Stream.of(Files.readString(out.resolve("all.status.csv")).strip().split(","))
                .skip(10)
                .map(Double::valueOf)
                .toList();
    }

    private List<Double> byExperiment(Analyzer analyzer, ReadOptions reading) throws Exception {
        List<String> command = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                Path.of(Replay.class
                                .getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toURI())
                        .toString(),
                Replay.class.getName(),
                folder.resolve("in/run{replication}.csv").toString());
        Simulator simulator = new Simulator(command, List.of(), List.of(), Simulator.StartIn.CURRENT_FOLDER, 1);
        Budget budget = new Budget(BigDecimal.ONE, BigDecimal.ONE, RUNS, Optional.empty(), Optional.empty(), 1);
        return figures(new Experiment(simulator, budget, analyzer, reading, line -> {})
                .run(folder.resolve("runs"), Experiment.Saved.USE)
                .results()
                .outputs()
                .get(0));
    }
}
