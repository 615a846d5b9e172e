package org.settlesim.watch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.settlesim.watch.WriterProcess.Action.APPEND;
import static org.settlesim.watch.WriterProcess.Action.DELETE;
import static org.settlesim.watch.WriterProcess.Action.REWRITE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.settlesim.core.Analysis;
import org.settlesim.watch.Update.State;

class ResultFolderTest extends WatchedFolder {
    @Test
    void othersGoOnBesideABrokenFileAndFilesThatAreNoExports() throws IOException {
        writer.perform(REWRITE, "~$good.csv", Texts.table(500, 20));
        writer.perform(REWRITE, "good.doe", "\u00D0\u00CF\u0011\u00E0 a model");
        writer.perform(REWRITE, "notes.txt", "Ask about the night shift.\n");
        writer.perform(APPEND, "bad.csv", Texts.table(20_000, 50) + "20000.5,oops\n" + Texts.rows(20_001, 20_100, 50));
        writer.perform(APPEND, "good.csv", Texts.table(500, 50));
        start();
        awaitStatus("bad", -1);
        for (int rows = 500; rows < 800; rows += 100) {
            writer.perform(APPEND, "bad.csv", Texts.rows(30_000 + rows, 30_100 + rows, 50));
            writer.perform(APPEND, "good.csv", Texts.rows(rows, rows + 100, 50));
            awaitSameAsAnalyze("good", "good.csv");
        }
        watch.close();
        assertThat(updates)
                .filteredOn(update -> update.state() == State.BROKEN)
                .singleElement()
                .satisfies(update -> assertThat(update.message()).contains("bad.csv line 20002", "oops"));
        assertThat(resultFiles()).containsExactly("bad.status.csv", "good.html", "good.json", "good.status.csv");
    }

    @Test
    void resultsBesideTheExportsAreNotReadAsExports() throws IOException {
        out = folder;
        writer.perform(APPEND, "wait.csv", Texts.table(1000, 50));
        watcher().once(this);
        start();
        writer.perform(APPEND, "wait.csv", Texts.rows(1000, 2000, 50));
        awaitSameAsAnalyze("wait", "wait.csv");
        watch.close();
        assertThat(updates).extracting(Update::name).containsOnly("wait.csv");
        assertThat(resultFiles()).containsExactly("wait.csv", "wait.html", "wait.json", "wait.status.csv");
    }

    @Test
    void theStatusRowHoldsTheFigures() throws IOException {
        out = folder.resolve("results");
        writer.perform(REWRITE, "wait.csv", Texts.table(100, 80) + Texts.rows(100, 3000, 50));
        watcher().once(this);
        Analysis wait = updates.get(updates.size() - 1)
                .results()
                .orElseThrow()
                .outputs()
                .get(0);
        assertThat(status("wait"))
                .map(Double::valueOf)
                .containsExactly(
                        2.0,
                        wait.recommendedWarmup().orElseThrow().time().orElseThrow(),
                        (double) wait.recommendedWarmup().orElseThrow().observations(),
                        wait.mean(),
                        wait.interval().orElseThrow().low(),
                        wait.interval().orElseThrow().high(),
                        3000.0,
                        -1e30,
                        2999.5,
                        1.0);
    }

    @Test
    void aRestartGivesTheSameAnswerAndResetsWhatIsStale() throws IOException {
        start();
        writer.perform(APPEND, "gone.csv", Texts.table(3000, 50));
        writer.perform(APPEND, "wait.csv", Texts.table(1000, 50));
        awaitValues("wait", 1000);
        writer.perform(APPEND, "wait.csv", Texts.rows(1000, 3000, 50));
        awaitValues("wait", 3000);
        awaitStatus("gone", 2);
        List<String> before = status("wait");
        watch.close();
        watcher().once(this);
        writer.perform(DELETE, "gone.csv");
        start();
        assertThat(status("gone")).first().isEqualTo("0");
        eventually(() -> assertThat(status("wait")).isEqualTo(before));
    }

    @Test
    void aStatusThatCannotBeReplacedIsTriedAgain() throws IOException {
        start();
        writer.perform(APPEND, "wait.csv", Texts.table(1000, 50));
        awaitValues("wait", 1000);
        // Only Windows refuses to replace an open file, but a folder in the draft's way fails everywhere.
        Path obstacle = out.resolve(".wait.status.csv.tmp").resolve("held");
        eventually(() -> Files.createDirectories(obstacle));
        writer.perform(APPEND, "wait.csv", Texts.rows(1000, 2000, 50));
        eventually(() -> assertThat(warnings).singleElement().asString().contains("wait.status.csv cannot be written"));
        assertThat(status("wait")).element(6).isEqualTo("1000");
        Files.delete(obstacle);
        awaitValues("wait", 2000);
    }

    @Test
    void aFileThatSettleDidNotWriteIsLeftAlone() throws IOException {
        out = folder;
        writer.perform(REWRITE, "model.json", "{\"servers\": 3}");
        writer.perform(REWRITE, "model.csv", Texts.table(1000, 50));
        assertThatThrownBy(() -> watcher().once(this)).hasMessageContaining("model.json cannot be written");
        assertThat(out.resolve("model.json")).hasContent("{\"servers\": 3}");
    }

    @Test
    void exportsOfTheSameNameKeepTheirExtensions() throws IOException {
        writer.perform(REWRITE, "a.csv", Texts.table(3000, 50));
        start();
        awaitStatus("a", 2);
        writer.perform(REWRITE, "a.dat", Texts.arenaBinary(500));
        awaitSameAsAnalyze("a.csv", "a.csv");
        awaitSameAsAnalyze("a.dat", "a.dat");
        awaitStatus("a", 0);
        assertThat(ResultNames.of(List.of("a.csv", "A.dat", "a.csv.old", "b.x.csv")))
                .isEqualTo(Map.of("a.csv", "a.csv", "A.dat", "A.dat", "a.csv.old", "a.csv.old", "b.x.csv", "b.x"));
    }

    @Test
    void replicationsAreJoinedInTheOrderOfTheirNames() throws IOException {
        watch = watcher().asReplications().withOnly(List.of("RUN?.csv")).start(this);
        writer.perform(REWRITE, "inputs.csv", Texts.table(1000, 20));
        writer.perform(REWRITE, "run2.csv", Texts.table(1000, 50.1));
        awaitSameAsAnalyze("all", "run2.csv");
        writer.perform(REWRITE, "run1.csv", Texts.table(1000, 50));
        writer.perform(REWRITE, "run3.csv", Texts.table(1000, 50.2));
        awaitSameAsAnalyze("all", "run1.csv", "run2.csv", "run3.csv");
        writer.perform(DELETE, "run2.csv");
        awaitSameAsAnalyze("all", "run1.csv", "run3.csv");
    }

    @Test
    void theFolderMayGoAndComeBack() throws IOException {
        writer.perform(REWRITE, "wait.csv", Texts.table(3000, 50));
        watch = new Watch(watcher().settings(), this, Watch.Notice.POLLING);
        awaitStatus("wait", 2);
        writer.perform(DELETE, "wait.csv");
        Files.delete(folder);
        eventually(() -> assertThat(warnings).singleElement().asString().contains("Waiting for it to return"));
        Files.createDirectory(folder);
        writer.perform(REWRITE, "wait.csv", Texts.table(2000, 60));
        awaitSameAsAnalyze("wait", "wait.csv");
    }
}
