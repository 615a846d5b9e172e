package org.settlesim.watch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Precision;
import org.settlesim.files.Dataset;
import org.settlesim.files.Exports;
import org.settlesim.files.ReadOptions;
import org.settlesim.report.Report;

/** A folder, a process that writes into it, and what a watcher of it has said. */
abstract class WatchedFolder implements Watcher.Listener {
    static final Analyzer ANALYZER = Analyzer.defaults().withPrecision(Precision.relative(0.05));

    final List<Update> updates = new CopyOnWriteArrayList<>();
    final List<String> warnings = new CopyOnWriteArrayList<>();
    Path folder;
    Path out;
    WriterProcess writer;
    Watch watch;

    @BeforeEach
    void startWriter(@TempDir Path root) throws IOException {
        folder = Files.createDirectory(root.resolve("exports"));
        out = root.resolve("results");
        writer = new WriterProcess(folder);
    }

    @AfterEach
    void stop() throws IOException {
        writer.close();
        if (watch != null) {
            watch.close();
        }
    }

    @Override
    public void updated(Update update) {
        updates.add(update);
    }

    @Override
    public void warned(String message) {
        warnings.add(message);
    }

    Watcher watcher() {
        return Watcher.of(folder, ReadOptions.defaults(), ANALYZER).withOutput(out);
    }

    void start() throws IOException {
        watch = watcher().start(this);
    }

    static void eventually(ThrowingRunnable assertion) {
        await().pollInterval(Duration.ofMillis(20))
                .atMost(Duration.ofSeconds(60))
                .ignoreExceptionsInstanceOf(IOException.class)
                .untilAsserted(assertion);
    }

    void awaitSameAsAnalyze(String name, String... files) {
        Dataset data = Exports.read(
                Arrays.stream(files).map(folder::resolve).toList(),
                ReadOptions.defaults().withDetail(ANALYZER.detail()));
        String expected = Report.of(ANALYZER.analyze(data.series()).withSources(data.sources()))
                .json();
        eventually(
                () -> assertThat(Files.readString(out.resolve(name + ".json"))).isEqualTo(expected));
    }

    List<String> status(String name) throws IOException {
        return List.of(
                Files.readString(out.resolve(name + ".status.csv")).strip().split(",", -1));
    }

    void awaitStatus(String name, int code) {
        eventually(() -> assertThat(status(name)).first().isEqualTo(String.valueOf(code)));
    }

    void awaitValues(String name, int count) {
        eventually(() -> assertThat(status(name)).element(6).isEqualTo(String.valueOf(count)));
    }

    List<Long> countsSeen() {
        return updates.stream()
                .flatMap(update -> update.results().stream())
                .map(results -> results.outputs().get(0).series().observations())
                .toList();
    }

    List<String> resultFiles() throws IOException {
        try (Stream<Path> files = Files.list(out)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> !name.endsWith(".lock"))
                    .sorted()
                    .toList();
        }
    }
}
