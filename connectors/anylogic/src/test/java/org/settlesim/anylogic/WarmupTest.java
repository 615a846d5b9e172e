package org.settlesim.anylogic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.settlesim.core.Analysis;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Series;
import org.settlesim.core.methods.Methods;

class WarmupTest {
    private double now;
    private final Warmup warmup = Warmup.on(() -> now);
    private final Random random = new Random(1);

    private void addNoise(Tally tally, double mean, int count) {
        for (int i = 0; i < count; i++) {
            now++;
            tally.add(mean + random.nextGaussian());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "mser-5", "spc", "welch:window=50"})
    void answersAsTheAnalyzerDoes(String method) {
        Tally wait = warmup.tally("wait");
        warmup.useMethod(method).useConfidence(0.9);
        double[] times = new double[4000];
        double[] values = new double[times.length];
        for (int i = 0; i < times.length; i++) {
            now = i / 2.0;
            times[i] = now;
            values[i] = 5 + 9 * Math.exp(-i / 40.0) + random.nextGaussian();
            wait.add(values[i]);
        }
        Analysis expected = Analyzer.defaults()
                .withMethod(Methods.named(method))
                .withConfidence(0.9)
                .analyze(Series.tally("wait", times, values));

        WarmupResult result = warmup.result("wait");

        assertThat(result.mean()).isEqualTo(expected.mean());
        assertThat(result.warmupObservations())
                .isEqualTo(
                        expected.recommendedWarmup().orElse(expected.warmup()).observations());
        assertThat(result.cutTime()).isEqualTo(expected.warmup().time().orElseThrow());
        assertThat(result.analysis().interval()).isEqualTo(expected.interval());
        assertThat(result.verdict()).isEqualTo(expected.verdict().label());
    }

    @Test
    void onlyCheckpointsAllocate() {
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        Plant plant = new Plant(1).withCallbacks(1e-9).runUntil(200_000);
        int allocating = 0;
        for (int block = 0; block < 1000; block++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            plant.runUntil(plant.time() + 30);
            allocating += threads.getCurrentThreadAllocatedBytes() > before ? 1 : 0;
        }
        // The run grew by 15%, which holds one checkpoint or two; the JVM's own work can touch a few more blocks.
        assertThat(allocating).isBetween(1, 10);
    }

    @Test
    void holdsALevelUntilNow() {
        Level open = warmup.level("open");
        open.set(2);
        now = 1;
        open.set(6);
        now = 4;
        assertThat(open.result().rawMean()).isEqualTo(5);
    }

    @Test
    void aLevelThatIsSetOnceHoldsNothingUp() {
        warmup.level("servers").set(3);
        addNoise(warmup.tally("wait"), 10, 5000);
        assertThat(warmup.isWarmedUp()).isTrue();
        assertThat(warmup.result("servers").mean()).isEqualTo(3);
    }

    @Test
    void theStatusNamesWhatHoldsTheRunUp() {
        assertThat(warmup.status()).startsWith("No outputs");
        Tally wait = warmup.tally("wait");
        Tally scrap = warmup.tally("scrap");
        addNoise(wait, 10, 5000);
        assertThat(warmup.status()).isEqualTo("Waiting for the first value of \"scrap\".");
        assertThat(warmup.isWarmedUp()).isFalse();
        scrap.add(1);
        assertThat(warmup.status()).contains("\"scrap\" has too few values");
        addNoise(wait, 10, 1000);
        assertThat(warmup.status()).contains("\"scrap\": " + scrap.result().reason());
    }

    @Test
    void aMeanNearZeroNeedsAnAbsolutePrecision() {
        int[] stops = {0};
        Tally lateness = warmup.tally("lateness");
        warmup.whenPrecise(0.05, () -> stops[0]++);
        for (int i = 0; i < 10_000; i++) {
            now++;
            lateness.add(random.nextGaussian());
        }
        assertThat(stops[0]).isZero();
        assertThat(warmup.status()).contains("\"lateness\"", "absolute precision");

        lateness.useAbsolutePrecision(0.1);
        addNoise(lateness, 0, 3000);
        assertThat(stops[0]).isOne();
        assertThat(warmup.status()).endsWith("Precise enough to stop.");
    }

    @Test
    void nothingIsWarmedUpBeforeTheLeastTime() {
        Tally wait = warmup.notBefore(8000).tally("wait");
        addNoise(wait, 10, 7999);
        assertThat(warmup.isWarmedUp()).isFalse();
        addNoise(wait, 10, 2000);
        assertThat(warmup.isWarmedUp()).isTrue();
    }

    @Test
    void aResultWithoutEnoughDataHasNoFigures() {
        Tally wait = warmup.tally("wait");
        WarmupResult empty = warmup.result("wait");
        assertThat(empty.hasValues()).isFalse();
        assertThat(empty.isSteady()).isFalse();
        assertThat(empty).hasToString("\"wait\" has no values yet.");
        assertThatIllegalStateException().isThrownBy(empty::mean).withMessageContaining("hasValues()");
        wait.add(4);
        assertThat(wait.result().mean()).isEqualTo(4);
        assertThatIllegalStateException().isThrownBy(wait.result()::low).withMessageContaining("isSteady()");
    }

    @Test
    void mistakesAreNamedAndLoseNothing() {
        Tally wait = warmup.tally("wait");
        now = 5;
        wait.add(1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> wait.add(Double.NaN))
                .withMessageContainingAll("\"wait\"", "NaN");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> warmup.level("wait"))
                .withMessageContaining("another name");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> warmup.result("wiat"))
                .withMessageContainingAll("\"wiat\"", "[wait]");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> warmup.tally("a\nb"))
                .withMessageContaining("one line");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> warmup.whenPrecise(5, () -> {}))
                .withMessageContaining("0.05 for 5%");
        assertThatIllegalStateException()
                .isThrownBy(() -> warmup.useMethod("spc"))
                .withMessageContaining("before the first value");
        now = 0;
        assertThatIllegalStateException().isThrownBy(() -> wait.add(1)).withMessageContaining("a new one for each");
        assertThat(wait.result().observations()).isOne();
    }

    @Test
    void writesTheReportWithAWordOnSilentOutputs(@TempDir Path folder) throws IOException {
        warmup.tally("scrap");
        assertThat(Files.readString(
                        warmup.writeReport(folder.resolve("empty.html").toString())))
                .contains("has no values yet");
        addNoise(warmup.tally("wait"), 10, 1000);
        Path report = warmup.writeReport(folder.resolve("new/report.html").toString());
        assertThat(Files.readString(report)).contains("AnyLogic", "wait", "has no values yet");
        assertThat(warmup.summary()).contains("wait", "\"scrap\" has no values yet.");
        assertThatThrownBy(() -> warmup.writeReport(folder.toString()))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining(folder.toString());
    }
}
