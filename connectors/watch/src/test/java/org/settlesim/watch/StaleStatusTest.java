package org.settlesim.watch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.settlesim.watch.WriterProcess.Action.REWRITE;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.settlesim.files.ReadOptions;

class StaleStatusTest extends WatchedFolder {
    /** Watches until it is killed, or the test's process ends. */
    static final class OtherProcess {
        public static void main(String[] folders) throws IOException {
            Watcher watcher = Watcher.of(Path.of(folders[0]), ReadOptions.defaults(), ANALYZER);
            Watch watch = watcher.withOutput(Path.of(folders[1])).start(update -> {});
            System.in.readAllBytes();
            watch.close();
        }
    }

    @BeforeEach
    void writePreciseExport() throws IOException {
        writer.perform(REWRITE, "wait.csv", Texts.table(3000, 50));
    }

    @Test
    void stoppingWithdrawsTheStatusAndKeepsTheFigures() throws IOException {
        start();
        awaitStatus("wait", 2);
        watch.close();

        assertThat(status("wait")).startsWith("0").contains("3000");
    }

    @Test
    void aKilledWatcherKeepsOthersOutUntilThenAndLeavesNoStatus() throws Exception {
        Process other = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        OtherProcess.class.getName(),
                        folder.toString(),
                        out.toString())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.DISCARD)
                .start();
        try {
            awaitStatus("wait", 2);
            assertThatThrownBy(this::start).hasMessageContaining("Another watcher");
            assertThat(status("wait")).startsWith("2");
        } finally {
            other.toHandle().destroyForcibly();
            other.waitFor();
        }
        awaitStatus("wait", 0);
        eventually(() -> assertThat(out.resolve(".settle-watch.lock")).doesNotExist());
    }

    @Test
    void aSecondWatcherInOneProcessIsRefusedToo() throws IOException {
        start();
        awaitStatus("wait", 2);

        assertThatThrownBy(() -> watcher().once(this)).hasMessageContaining("Another watcher");
        assertThat(status("wait")).startsWith("2");
    }

    @Test
    void aStatusThatCannotBeReplacedIsWithdrawnInPlace() throws IOException {
        start();
        awaitStatus("wait", 2);
        Path obstacle = out.resolve(".wait.status.csv.tmp").resolve("held");
        eventually(() -> Files.createDirectories(obstacle));
        writer.perform(REWRITE, "wait.csv", Texts.table(100, 60));

        awaitStatus("wait", 0);
        Files.delete(obstacle);
    }

    @Test
    void aModelBesideItsExportsIsNotOpened() throws IOException {
        writer.perform(REWRITE, "model.cfg", Texts.table(20_000, 50) + "Define,Server\n" + Texts.rows(0, 9, 50));
        watcher().once(this);

        assertThat(updates).extracting(Update::name).containsOnly("wait.csv");
    }
}
