package org.settlesim.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.settlesim.report.internal.NumberedField.NONE;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Series;

/** Whatever happens to Java, the host gets an error code and lives on. */
class FaultsIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("org.settlesim.bridge.Route#faultedWithChild")
    void aChildThatDies(Route route) throws Exception {
        try (Host host = new Host(route, folder)) {
            int monitor = host.handle("open");
            host.x("value", 1);
            killChild(host);

            assertThat(host.x("get", 1, Fields.STATUS)).isEqualTo(Codes.JAVA_ENDED);
            assertThat(host.x("get", 1, Fields.MEAN)).isEqualTo(NONE);
            assertThat(host.x("value", 2)).isEqualTo(Codes.JAVA_ENDED);
            assertThat(host.x("report")).isEqualTo(Codes.JAVA_ENDED);
            assertThat(host.lastError()).contains("Java has ended", "settle_x_reset");

            assertStartsAfresh(host);
            assertThat(host.call("tally", monitor, "of the dead child")).isEqualTo(Codes.JAVA_ENDED);
            assertThat(host.call("close", monitor)).isZero();

            killChild(host);
            assertStartsAfresh(host);
        }
    }

    @ParameterizedTest
    @MethodSource("org.settlesim.bridge.Route#faultedWithChild")
    void aChildThatStalls(Route route) throws Exception {
        try (Host host = new Host(route, folder)) {
            // The limit also holds for the calls that have to succeed, which can be slow on a busy machine.
            assertStartsAfresh(host);
            host.command("putenv SETTLE_TIMEOUT=20");
            assertStartsAfresh(host);
            host.command("putenv SETTLE_TIMEOUT=60");
            assertThat(host.command(host.watchChild())).isZero();
            assertThat(host.command("freeze")).isZero();

            assertThat(host.x("end_replication", 0)).isEqualTo(Codes.TIMEOUT);

            assertThat(host.lastError()).contains("within 20 s", "SETTLE_TIMEOUT");
            assertThat(host.command("await")).as("the stalled child is ended").isZero();
            assertThat(host.x("value", 2)).isEqualTo(Codes.TIMEOUT);
            assertStartsAfresh(host);
        }
    }

    @ParameterizedTest
    @MethodSource("org.settlesim.bridge.Route#faultedWithChild")
    void theChildEndsWithAHostThatCrashes(Route route) throws Exception {
        Host doomed = new Host(route, folder.resolve("doomed"));
        try (Host witness = new Host(route, folder)) {
            assertThat(doomed.x("echo", 5, 3)).isEqualTo(2);
            assertThat(witness.command(doomed.watchChild())).isZero();

            doomed.crash();

            assertThat(witness.command("await")).isZero();
        } finally {
            doomed.crash();
        }
    }

    @ParameterizedTest
    @MethodSource("org.settlesim.bridge.Route#faulted")
    void aJavaExceptionIsAnErrorAndNeverZero(Route route) throws Exception {
        try (Host host = new Host(route, folder, environment -> environment.put("JAVA_TOOL_OPTIONS", "-Xmx16m"))) {
            assertThat(host.x("set", MonitorOptions.WARMUP, 10))
                    .as("a setting that keeps every value")
                    .isZero();

            assertThat(host.command("threads " + Integer.toHexString(1_200_000) + " 1"))
                    .isPositive();

            assertThat(host.x("status")).isEqualTo(Codes.INTERNAL);
            assertThat(host.x("get", 1, Fields.MEAN)).isEqualTo(NONE);
            assertThat(host.lastError()).contains("out of memory");
            assertStartsAfresh(host);
        }
    }

    /** A JVM with so small a heap gives up by ending its process, which in process is the host's. */
    @ParameterizedTest
    @MethodSource("org.settlesim.bridge.Route#onePerLibrary")
    void aJavaThatCannotStart(Route route) throws Exception {
        try (Host host = new Host(route, folder, environment -> environment.put("JAVA_TOOL_OPTIONS", "-Xmx1k"))) {
            assertThat(host.x("value", 1)).isEqualTo(Codes.JAVA_START);
            assertThat(host.lastError()).contains("did not start", "settle.log");
            String log = host.log();
            assertThat(log).contains("Too small maximum heap");

            assertThat(host.x("value", 1)).isEqualTo(Codes.JAVA_START);
            assertThat(host.log().substring(log.length())).as("no second try").doesNotContain("heap");
        }
    }

    @ParameterizedTest
    @MethodSource("org.settlesim.bridge.Route#faulted")
    void unmaskedTrapsNeitherFireNorChangeAnAnswer(Route route) throws Exception {
        double signalling = Double.longBitsToDouble(0x7FF0000000000001L);
        double[] values = Run.of(4, 1000).values();
        try (Host host = new Host(route, folder)) {
            long controls = host.command("unmask");

            int monitor = host.handle("open");
            int wait = host.handle("tally", monitor, "wait");
            host.call("record_block", monitor, wait, Host.NULL, values, values.length);
            for (Host.Style style : host.styles()) {
                host.use(style);
                for (double bad : Arrays.asList(Double.NaN, signalling, Double.POSITIVE_INFINITY)) {
                    assertThat(host.call("record_value", monitor, wait, bad)).isEqualTo(Codes.VALUE);
                    assertThat(host.x("tally", bad, 0, 0)).isEqualTo(Codes.NOT_REAL);
                    assertThat(host.call("by_value", bad, 0.0, 0.0, 0.0)).isEqualTo(Codes.NOT_REAL);
                    assertThat(host.call("echo", bad, bad)).isEqualTo(Codes.VALUE);
                }
            }
            assertThat(host.call("end_replication", monitor, NONE)).isZero();

            assertThat(host.call("get", monitor, wait, Fields.MEAN))
                    .isEqualTo(Analyzer.defaults()
                            .analyze(Series.tally("wait", values))
                            .mean());
            assertThat(host.command("controls")).isEqualTo(controls);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LINUX_IN_PROCESS", "LINUX_CHILD"})
    void theHostKeepsItsLocaleAndMayFork(Route route) throws Exception {
        try (Host host = new Host(route, folder, environment -> environment.put("LC_ALL", "C.UTF-8"))) {
            assertThat(host.x("value", 1)).isZero();

            assertThat(host.command("locale")).isZero();
            assertThat(host.command("fork")).isEqualTo(5);
            assertThat(host.x("get", 1, Fields.RECORDED)).isEqualTo(1);
        }
    }

    @ParameterizedTest
    @EnumSource(names = "SANITIZED_CHILD")
    void aLogThatCannotBeWrittenStopsNothing(Route route) throws Exception {
        Files.createDirectory(folder.resolve("a folder"));
        try (Host host = new Host(route, folder, environment -> environment.put("SETTLE_LOG", "a folder"))) {
            assertThat(host.x("value", Double.NaN)).isEqualTo(Codes.VALUE);
            assertStartsAfresh(host);
        }
    }

    private static void killChild(Host host) {
        assertThat(host.command(host.watchChild())).isZero();
        assertThat(host.command("kill")).isZero();
        assertThat(host.command("await")).isZero();
    }

    private static void assertStartsAfresh(Host host) {
        assertThat(host.x("reset")).as(host::lastError).isZero();
        assertThat(host.x("value", 3)).isZero();
        assertThat(host.x("get", 1, Fields.RECORDED)).isEqualTo(1);
    }
}
