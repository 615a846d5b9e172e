package org.settlesim.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.settlesim.core.Analysis;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Monitor;
import org.settlesim.core.Output;
import org.settlesim.core.Precision;
import org.settlesim.core.Status;

/** Runs the samples that can run here. */
class SamplesIT {
    @TempDir
    Path folder;

    @Test
    void theQueueStopsNearItsTrueMeans() throws Exception {
        Path queue = Build.require(Build.HOSTS.resolve("queue"));

        String output = Build.run(program("", queue.toString()), 0);

        assertThat(output).contains("Precise at minute");
        assertThat(Pattern.compile("mean ([\\d.]+),").matcher(output).results())
                .hasSize(2)
                .allSatisfy(
                        mean -> assertThat(Double.parseDouble(mean.group(1))).isCloseTo(4, withinPercentage(10)));
        assertThat(folder.resolve("queue-report.html")).content().contains("in system");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "process"})
    void theCSharpClassUnderMono(String mode) throws Exception {
        Build.requireWindowsProfile();
        Path sources = Build.SAMPLES.resolve("simio");
        Build.run(
                program(
                        mode,
                        "mcs",
                        "-warnaserror",
                        "-out:Replay.exe",
                        sources + "/SettleMonitor.cs",
                        sources + "/Replay.cs"),
                0);
        Run run = Run.of(5, 3000);
        Path input = folder.resolve("waits.csv");
        Files.write(
                input,
                IntStream.range(0, 3000)
                        .mapToObj(i -> run.clocks()[i] + "," + run.values()[i])
                        .toList());
        ProcessBuilder replay = program(mode, "mono", "Replay.exe", Build.PACKAGE.toString(), "report")
                .redirectInput(input.toFile());

        String output = Build.run(replay, 0);

        Analysis expected =
                Analyzer.defaults().withPrecision(Precision.relative(0.05)).analyze(run.tally("wait"));
        assertThat(folder.resolve("report.json")).content().isEqualTo(Run.json(expected));
        assertThat(output).startsWith("Precise, mean ");
        assertThat(Double.parseDouble(output.substring("Precise, mean ".length())))
                .isEqualTo(expected.mean());

        Files.writeString(input, "5,1\n4,1\n");
        assertThat(Build.run(replay, 1)).startsWith("Error -10: \"wait\": the clock runs backwards, from 5 to 4.");
    }

    /** ProModel cannot run here, so this makes the calls and decisions of {@code settle-logic.txt} in its place. */
    @Test
    void thePromodelLogicWarmsUpOnceAndStopsInEveryReplication() throws Exception {
        try (Host host = new Host(Build.WITH_WINDOWS ? Route.WIN32_CHILD : Route.LINUX_CHILD, folder)) {
            assertThat(host.x("reset")).isZero();
            assertThat(host.x("set", MonitorOptions.OUTPUTS, 2)).isZero();
            List<Replication> replications = new ArrayList<>();
            for (int seed = 1; seed <= 3; seed++) {
                replications.add(replicate(host, Run.of(seed, 20_000)));
            }

            for (Replication replication : replications) {
                assertThat(replication.warmupAt()).isGreaterThan(25);
                assertThat(replication.stopAt()).isBetween(2 * replication.warmupAt(), 19_000.0);
                assertThat(replication.stopAt())
                        .isGreaterThanOrEqualTo(replications.get(0).stopAt() / 2);
            }
            assertThat(host.x("get", 0, Fields.REPLICATIONS)).isEqualTo(3);
            assertThat(host.x("get", 1, Fields.MEAN)).isCloseTo(10, withinPercentage(5));
            assertThat(host.x("get", 2, Fields.MEAN)).isCloseTo(10, withinPercentage(5));
            assertThat(host.log()).doesNotContain("Error");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theReportIsCompleteWhenTheHostEndsAfterManyQuickReplications(boolean child) throws Exception {
        try (Host host = new Host(child ? Route.LINUX_CHILD : Route.LINUX_IN_PROCESS, folder)) {
            List<String> calls = new ArrayList<>();
            for (int seed = 0; seed < 105; seed++) {
                Arrays.stream(Run.of(seed, 20).values()).forEach(value -> calls.add(host.xLine("value", value)));
                calls.addAll(List.of(host.xLine("end_replication", 0), host.xLine("report")));
            }
            assertThat(host.sendAll(calls)).allMatch(result -> result >= 0);
        }
        assertThat(folder.resolve("settle-report.json"))
                .content()
                .contains("\"replications\": 105,")
                .doesNotContain(ReportQueue.INTERIM_NOTE);
    }

    /** The run is long enough for Java to work on one block while the next fills. */
    @Test
    void theStatusThatStopsAModelHoldsForEveryValueThatItRecorded() throws Exception {
        Run run = Run.of(1, 400_000);
        Monitor monitor = new Monitor(Analyzer.defaults().withPrecision(Precision.absolute(0.014)));
        Output output = monitor.tally("wait");
        while (monitor.status() != Status.PRECISE) {
            output.add(run.values()[(int) output.observations()]);
        }
        int precise = (int) output.observations();
        double[] spoilt = run.values().clone();
        // No block ends as much as 1/64 after the checkpoint, so this is in the block that follows.
        Arrays.fill(spoilt, precise + precise / 64, spoilt.length, 1000);
        try (Host host = new Host(Route.LINUX_CHILD, folder)) {
            int handle = host.handle("open");
            host.call("set", handle, MonitorOptions.ABSOLUTE_PRECISION, 0.014);
            host.handle("tally", handle, "wait");
            for (int from = 0; from < precise - 1; from += 20_000) {
                double[] block = Arrays.copyOfRange(spoilt, from, Math.min(precise - 1, from + 20_000));
                host.call("record_block", handle, 1, Host.NULL, block, block.length);
            }
            List<String> calls = Arrays.stream(spoilt, precise - 1, precise + precise / 20)
                    .mapToObj(value -> host.line("record_value", handle, 1, value))
                    .toList();

            assertThat(precise).isGreaterThan(70_000);
            assertThat(host.sendAll(calls)).containsOnly(1.0);
        }
    }

    private record Replication(double warmupAt, double stopAt) {}

    private static Replication replicate(Host host, Run run) {
        host.x("level", 2, 0, 0);
        assertThat(host.x("status")).as("no Warmup or Stop at time 0").isZero();
        double warmupAt = -1;
        double clock = 0;
        for (int i = 0; i < run.length(); i++) {
            clock = run.clocks()[i];
            double status = host.sendAll(List.of(
                            host.xLine("level", 2, clock, run.values()[i]),
                            host.xLine("tally", 1, clock, run.values()[i]),
                            host.xLine("status")))
                    .get(2);
            if ((status == 1 || status == 2) && warmupAt < 0) {
                warmupAt = clock;
            }
            if (status == 2 && clock >= 2 * warmupAt) {
                break;
            }
        }
        assertThat(host.x("end_replication", clock)).isZero();
        assertThat(host.x("report")).isZero();
        return new Replication(warmupAt, clock);
    }

    private ProcessBuilder program(String mode, String... command) {
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        builder.environment()
                .put("LD_LIBRARY_PATH", Route.LINUX_CHILD.library().getParent().toString());
        builder.environment().put("SETTLE_MODE", mode);
        builder.environment().put("SETTLE_JAVA_HOME", Build.JAVA.toString());
        builder.environment().put("SETTLE_LOG", folder.resolve("settle.log").toString());
        return builder;
    }
}
