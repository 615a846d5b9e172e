package org.settlesim.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.settlesim.anylogic.Replications;
import org.settlesim.anylogic.Warmup;
import org.settlesim.bridge.Request.Operation;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Monitor;
import org.settlesim.core.Precision;
import org.settlesim.core.Status;
import org.settlesim.files.ReadOptions;
import org.settlesim.report.internal.NumberedField;
import org.settlesim.watch.Update;
import org.settlesim.watch.Watcher;

/** Feeds one queue's waits through the monitor, the DLL's Java end, the AnyLogic jar and the watcher. */
class OneRuleTest {
    private static final double SHARE = 0.2;
    private static final Analyzer ANALYZER = Analyzer.defaults().withPrecision(Precision.relative(SHARE));

    private final Monitor monitor = new Monitor(ANALYZER);
    private final Session dll = new Session();
    private final StringBuilder export = new StringBuilder("replication,time,wait\n");
    private Warmup jar;
    private boolean jarStopped;
    private double clock;
    private double wait;

    @TempDir
    Path folder;

    private void startReplication() {
        clock = 0;
        wait = 0;
        jar = Warmup.on(() -> clock);
        jar.whenPrecise(SHARE, () -> jarStopped = true);
        send(Operation.SET, MonitorOptions.RELATIVE_PRECISION, 0, SHARE, new byte[0]);
        send(Operation.DECLARE, 1, 1, 0, "wait".getBytes(UTF_8));
    }

    private Status send(Operation operation, int a, int b, double x, byte[] tail) {
        ByteBuffer request = ByteBuffer.allocate(32 + tail.length).order(ByteOrder.LITTLE_ENDIAN);
        request.putInt(operation.ordinal())
                .putInt(1)
                .putInt(a)
                .putInt(b)
                .putDouble(x)
                .putDouble(0)
                .put(tail);
        return Status.values()[
                dll.answer(Request.read(request.flip())).statuses().get(0)];
    }

    /** Returns the DLL's status after these customers. */
    private Status serve(int count, double load, SplittableRandom random) {
        ByteBuffer records = ByteBuffer.allocate(20 * count).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < count; i++) {
            double gap = random.nextExponential();
            clock += gap;
            wait = Math.max(0, wait + load * random.nextExponential() - gap);
            monitor.tally("wait").add(clock, wait);
            jar.tally("wait").add(wait);
            records.putDouble(clock).putDouble(wait).putInt(1);
            export.append(monitor.replications() + 1 + "," + clock + "," + wait + "\n");
        }
        return send(Operation.RECORD, 0, 0, 0, records.array());
    }

    private Status watched() throws IOException {
        Files.writeString(folder.resolve("wait.csv"), export);
        List<Update> updates = new ArrayList<>();
        Watcher.of(folder, ReadOptions.defaults(), ANALYZER).once(updates::add);
        return updates.get(updates.size() - 1).status();
    }

    @ParameterizedTest
    @CsvSource({
        "0.5, 1, PRECISE",
        "0.5, 2, PRECISE",
        "0.7, 3, PRECISE",
        "0.7, 4, PRECISE",
        "0.9, 5, WARMED_UP",
        "1.1, 6, COLLECTING"
    })
    void everyRouteAgreesAtEveryCheckpoint(double load, int seed, Status last) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        startReplication();
        for (int count = 0; count < 12_000 && !jarStopped; count += Math.max(100, count / 10)) {
            Status ofDll = serve(Math.max(100, count / 10), load, random);

            assertThat(ofDll).isEqualTo(monitor.status());
            assertThat(jarStopped).isEqualTo(monitor.status() == Status.PRECISE);
            // Whoever first asks during a doubtful look is not told to reset, while the others have been told before.
            assertThat(jar.isWarmedUp()).isEqualTo(monitor.allowsReset());
            assertThat(watched()).isEqualTo(monitor.allowsReset() ? monitor.status() : Status.COLLECTING);
        }
        assertThat(monitor.status()).isEqualTo(last);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 1, PRECISE", "0.6, 2, WARMED_UP", "1.1, 3, COLLECTING"})
    void everyRouteAgreesAtTheEndOfEachReplication(double load, int seed, Status last) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        Replications experiment = new Replications();
        for (int replication = 1; replication <= 12; replication++) {
            startReplication();
            serve(800, load, random);
            monitor.endReplication();
            experiment.add("base", replication, jar);

            assertThat(send(Operation.END_REPLICATION, 0, 0, NumberedField.NONE, new byte[0]))
                    .isEqualTo(monitor.status());
            assertThat(experiment.needsMore("base", SHARE)).isEqualTo(monitor.status() != Status.PRECISE);
            assertThat(watched()).isEqualTo(monitor.allowsReset() ? monitor.status() : Status.COLLECTING);
        }
        assertThat(monitor.status()).isEqualTo(last);
    }
}
