package org.settlesim.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.settlesim.report.internal.NumberedField.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.settlesim.core.Analysis;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Monitor;
import org.settlesim.core.Output;
import org.settlesim.core.Precision;
import org.settlesim.core.Series;
import org.settlesim.core.methods.Methods;

/** However the values reach Java, the answer is that of {@link Analyzer}, to the last bit. */
class SameAnswerIT extends SharedHost {
    private static final Analyzer DEFAULTS = Analyzer.defaults().withPrecision(Precision.relative(0.05));
    private static final List<Run> RUNS = List.of(Run.of(1, 1500), Run.of(2, 1500));

    @Test
    void javaRunsWhereTheRouteSays() {
        assertThat(host.log())
                .containsPattern(route.hasChild() ? "Started .* as child process" : "Started .* in process")
                .containsOnlyOnce("Started");
    }

    @Test
    void everyWayOfCallingXsubGivesTheAnalyzersReport() {
        for (Host.Style style : host.styles()) {
            host.use(style);
            assertThat(host.x("echo", 5.5, 3)).isEqualTo(2.5);
            assertThat(host.x("reset")).isZero();
            assertThat(host.x("set", MonitorOptions.REPORT_NUMBER, style.ordinal() + 1))
                    .isZero();
            List<String> calls = new ArrayList<>();
            for (Run run : RUNS) {
                for (int i = 0; i < run.length(); i++) {
                    calls.add(host.xLine("level", 2, run.clocks()[i], run.values()[i]));
                    calls.add(host.xLine("tally", 1, run.clocks()[i], run.values()[i]));
                }
                calls.add(host.xLine("end_replication", run.length()));
            }
            assertThat(host.sendAll(calls)).isSubsetOf(0.0, 1.0, 2.0);
            assertThat(host.x("report")).isZero();

            Analysis level = DEFAULTS.analyze(levels("output 2"));
            String name = "settle-report-" + (style.ordinal() + 1);
            assertThat(host.read(name + ".json")).isEqualTo(Run.json(DEFAULTS.analyze(tallies("output 1")), level));
            assertThat(host.read(name + ".html")).contains("output 1", "output 2");
            assertThat(IntStream.rangeClosed(2, 7).mapToObj(field -> host.x("get", 2, field)))
                    .containsExactly(
                            level.recommendedWarmup().orElseThrow().time().orElseThrow(),
                            (double) level.recommendedWarmup().orElseThrow().observations(),
                            level.mean(),
                            level.interval().orElseThrow().low(),
                            level.interval().orElseThrow().high(),
                            3000.0);
            assertThat(host.x("status"))
                    .isEqualTo(host.x("get", 0, Fields.STATUS))
                    .isPositive();
        }
    }

    @Test
    void everyWayOfCallingTheTypedApiGivesTheAnalyzersReport() {
        for (Host.Style style : host.styles()) {
            host.use(style);
            int monitor = host.handle("open");
            assertThat(host.call("echo", 1.0, 4.5)).isEqualTo(-3.5);
            assertThat(host.call("set", monitor, MonitorOptions.CONFIDENCE, 0.9))
                    .isZero();
            assertThat(host.call("set_method", monitor, "mser-5")).isZero();
            int wait = host.handle("tally", monitor, "Wartezeit \u00fc\u0416");
            int wip = host.handle("level", monitor, "wip");
            int plain = host.handle("tally", monitor, "plain");
            assertThat(host.handle("level", monitor, "wip")).isEqualTo(wip);
            for (Run run : RUNS) {
                Run rest = run.part(1, run.length());
                host.call("record_block", monitor, wait, run.clocks(), run.values(), run.length());
                host.call("record", monitor, wip, run.clocks()[0], run.values()[0]);
                host.call("record_block", monitor, wip, rest.clocks(), rest.values(), rest.length());
                host.call("record_value", monitor, plain, run.values()[0]);
                host.call("record_block", monitor, plain, Host.NULL, rest.values(), rest.length());
                assertThat(host.call("end_replication", monitor, (double) run.length()))
                        .isZero();
            }
            assertThat(host.call("report", monitor, "new folder/\u00e9" + style + ".html"))
                    .isZero();

            Analyzer analyzer = DEFAULTS.withConfidence(0.9).withMethod(Methods.named("mser-5"));
            Analysis level = analyzer.analyze(levels("wip"));
            Series unclocked = Series.join(RUNS.stream()
                    .map(run -> Series.tally("plain", run.values()))
                    .toList());
            assertThat(host.read("new folder/\u00e9" + style + ".json"))
                    .isEqualTo(Run.json(
                            analyzer.analyze(tallies("Wartezeit \u00fc\u0416")), level, analyzer.analyze(unclocked)));
            assertThat(host.call("get", monitor, wip, Fields.MEAN)).isEqualTo(level.mean());
            assertThat(host.call("status", monitor)).isEqualTo(host.call("get", monitor, 0, Fields.STATUS));
            assertThat(host.call("close", monitor)).isZero();
            assertThat(host.call("status", monitor)).isEqualTo(Codes.ARGUMENT);
            assertThat(host.lastError()).startsWith("-7: " + monitor + " is not the handle of an open monitor.");
        }
    }

    @Test
    void aStatusIsTheMonitorsWithABoundedLagAndReachesPreciseWithNoOptionSet() {
        Run run = Run.of(3, 6000);
        Monitor monitor = new Monitor(DEFAULTS);
        Output output = monitor.tally("output 1");
        List<Double> exact = new ArrayList<>();
        List<String> calls = new ArrayList<>();
        for (double value : run.values()) {
            output.add(value);
            exact.add((double) output.status().ordinal());
            calls.add(host.xLine("value", value));
        }
        assertThat(host.x("get", 1, Fields.MEAN)).isEqualTo(NONE);

        List<Double> returned = host.sendAll(calls);

        for (int i = 0; i < returned.size(); i++) {
            int lag = Math.max(16, i / 64);
            assertThat(returned.get(i)).isIn(exact.subList(Math.max(0, i - lag), i + 1));
        }
        assertThat(returned).startsWith(0.0).endsWith(2.0);
        assertThat(host.x("get", 1, Fields.MEAN))
                .isEqualTo(output.latest().orElseThrow().mean());
        assertThat(host.x("get", 1, Fields.WARMUP_TIME)).isEqualTo(NONE);
        assertThat(host.x("report")).isZero();
        assertThat(host.read("settle-report.json"))
                .isEqualTo(Run.json(DEFAULTS.analyze(Series.tally("output 1", run.values()))));

        // A model that stops on 2 would otherwise end its next replication at the first value.
        assertThat(host.x("end_replication", 0)).isZero();
        assertThat(host.x("status")).isEqualTo(2);
        assertThat(host.x("value", 30)).isZero();
        assertThat(host.x("status")).isZero();
    }

    @Test
    void askingAfterEveryValueChangesNoAnswer() {
        Run run = RUNS.get(0);
        int eager = host.handle("open");
        int lazy = host.handle("open");
        host.handle("tally", eager, "wait");
        host.handle("tally", lazy, "wait");
        List<String> calls = new ArrayList<>();
        for (int i = 0; i < 500; i++) {
            calls.add(host.line("record_value", eager, 1, run.values()[i]));
            calls.add(host.line("get", eager, 1, Fields.STATUS));
        }
        host.sendAll(calls);
        host.call("record_block", lazy, 1, Host.NULL, run.values(), 500);

        for (int field = Fields.STATUS; field <= Fields.RECORDED; field++) {
            assertThat(host.call("get", eager, 1, field)).isEqualTo(host.call("get", lazy, 1, field));
        }
        assertThat(host.call("get", lazy, 1, Fields.RECORDED)).isEqualTo(500);
    }

    @Test
    void blocksThatNobodyWaitsForSurviveOtherCallsInBetween() {
        Run run = Run.of(4, 75_000);
        int[] monitors = {host.handle("open"), host.handle("open"), host.handle("open")};
        for (int monitor : monitors) {
            host.handle("tally", monitor, "wait");
        }
        host.call("record_block", monitors[0], 1, Host.NULL, run.values(), 72_000);
        assertThat(host.call("close", monitors[0])).isZero();
        for (int from = 0; from < run.length(); from += 1500) {
            double[] block = run.part(from, from + 1500).values();
            host.call("record_block", monitors[1], 1, Host.NULL, block, block.length);
            assertThat(host.call("echo", 1.0, 4.5)).isEqualTo(-3.5);
            host.call("record_block", monitors[2], 1, Host.NULL, block, block.length);
        }

        for (int monitor : List.of(monitors[1], monitors[2])) {
            assertThat(host.call("status", monitor)).isEqualTo(2);
            assertThat(host.call("end_replication", monitor, 0.0)).isZero();
            assertThat(host.call("get", monitor, 1, Fields.MEAN))
                    .isEqualTo(
                            DEFAULTS.analyze(Series.tally("wait", run.values())).mean());
        }
    }

    @Test
    void threadsLoseNoValue() {
        // Enough for the blocks to reach their full size.
        int each = 600_000;

        assertThat(host.command("threads " + Integer.toHexString(each) + " 4")).isZero();

        assertThat(host.x("end_replication", each)).isZero();
        for (int output = 1; output <= 4; output++) {
            assertThat(host.x("get", output, Fields.OBSERVATIONS)).isEqualTo(each);
            double mean = IntStream.iterate(output, random -> random * 1664525 + 1013904223)
                    .skip(1)
                    .limit(each)
                    .map(random -> random >>> 24)
                    .average()
                    .orElseThrow();
            assertThat(host.x("get", output, Fields.RAW_MEAN)).isCloseTo(mean, within(1e-9));
        }
    }

    @Test
    void unloadingAndLoadingAgainKeepsWhatWasRecorded() {
        for (int round = 1; round <= 3; round++) {
            assertThat(host.x("value", round)).isZero();
            assertThat(host.command("unload")).isZero();
            host.load();
        }

        assertThat(host.x("echo", 5, 3)).isEqualTo(2);
        assertThat(host.x("get", 1, Fields.RECORDED)).isEqualTo(3);
        assertThat(host.x("reset")).isZero();
        assertThat(host.x("get", 1, Fields.RECORDED)).isZero();
    }

    private static Series tallies(String name) {
        return Series.join(RUNS.stream().map(run -> run.tally(name)).toList());
    }

    private static Series levels(String name) {
        return Series.join(RUNS.stream().map(run -> run.level(name)).toList());
    }
}
