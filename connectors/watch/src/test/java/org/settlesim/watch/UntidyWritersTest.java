package org.settlesim.watch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.settlesim.watch.WriterProcess.Action.APPEND;
import static org.settlesim.watch.WriterProcess.Action.CLOSE;
import static org.settlesim.watch.WriterProcess.Action.DELETE;
import static org.settlesim.watch.WriterProcess.Action.LOCK;
import static org.settlesim.watch.WriterProcess.Action.OVERWRITE_IN_SECRET;
import static org.settlesim.watch.WriterProcess.Action.RENAME_INTO_PLACE;
import static org.settlesim.watch.WriterProcess.Action.REWRITE;

import java.io.IOException;
import java.time.Duration;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.settlesim.watch.Update.State;

class UntidyWritersTest extends WatchedFolder {
    @Test
    void halfAHeaderAndHalfANumberWait() throws IOException {
        start();
        writer.perform(APPEND, "wait.csv", "time,wa");
        awaitStatus("wait", 0);
        writer.perform(APPEND, "wait.csv", "it\n" + Texts.rows(0, 1000, 50) + "1000.5,5");
        awaitValues("wait", 1000);
        // The half row must not count even when the writer has been quiet for a while.
        await().during(FollowedFile.QUIET.multipliedBy(2))
                .atMost(Duration.ofSeconds(60))
                .untilAsserted(() -> assertThat(countsSeen()).containsOnly(1000L));

        writer.perform(APPEND, "wait.csv", "0.125\n");
        awaitSameAsAnalyze("wait", "wait.csv");
        assertThat(updates).noneMatch(update -> update.state() == State.BROKEN);
    }

    @Test
    void aLastRowWithNoNewlineCountsOnceAndMayStillGrow() throws IOException {
        start();
        writer.perform(APPEND, "wait.log", Texts.table(20_000, 50).stripTrailing());
        awaitSameAsAnalyze("wait", "wait.log");
        awaitValues("wait", 20_000);
        writer.perform(APPEND, "wait.log", "7\n" + Texts.rows(20_000, 20_010, 50));
        awaitSameAsAnalyze("wait", "wait.log");
    }

    @Test
    void halfARecordWaits() throws IOException {
        String whole = Texts.arenaBinary(10_000);
        int cut = whole.length() - 16 * 101 + 11;
        start();
        writer.perform(APPEND, "wip.dat", whole.substring(0, 30));
        awaitStatus("wip", 0);
        writer.perform(APPEND, "wip.dat", whole.substring(30, cut));
        awaitValues("wip", 9_900);
        writer.perform(APPEND, "wip.dat", whole.substring(cut));
        awaitSameAsAnalyze("wip", "wip.dat");
    }

    @Test
    void randomPiecesAreFoundByPollingAlone() throws IOException, InterruptedException {
        watch = new Watch(watcher().settings(), this, Watch.Notice.POLLING);
        String whole = Texts.table(30_000, 50) + Texts.rows(0, 30_000, 51);
        Random random = new Random(1);
        for (int at = 0; at < whole.length(); ) {
            int end = Math.min(whole.length(), at + random.nextInt(30_000));
            writer.perform(APPEND, "wait.csv", whole.substring(at, end));
            at = end;
            Thread.sleep(20);
        }
        awaitSameAsAnalyze("wait", "wait.csv");
        assertThat(countsSeen()).isSorted();
    }

    @Test
    void aFloodOfEventsLosesNothing() throws IOException {
        start();
        writer.perform(APPEND, "a.csv", Texts.HEADER);
        writer.perform(APPEND, "b.csv", Texts.HEADER);
        for (int i = 0; i < 2000; i++) {
            writer.perform(APPEND, i % 2 == 0 ? "a.csv" : "b.csv", Texts.rows(i, i + 1, 50));
        }
        awaitSameAsAnalyze("a", "a.csv");
        awaitSameAsAnalyze("b", "b.csv");
    }

    @Test
    void rewritesAreNeverTakenForAppends() throws IOException {
        start();
        writer.perform(REWRITE, "sheet.csv", Texts.table(15_000, 50));
        awaitSameAsAnalyze("sheet", "sheet.csv");
        writer.perform(REWRITE, "sheet.csv", Texts.table(15_000, 60));
        awaitSameAsAnalyze("sheet", "sheet.csv");
        String oneChanged = Texts.table(15_000, 60).replaceFirst("\n7000.5,..", "\n7000.5,99");
        writer.perform(OVERWRITE_IN_SECRET, "sheet.csv", oneChanged);
        awaitSameAsAnalyze("sheet", "sheet.csv");
        writer.perform(OVERWRITE_IN_SECRET, "sheet.csv", Texts.table(15_000, 60) + Texts.rows(15_000, 16_000, 60));
        awaitSameAsAnalyze("sheet", "sheet.csv");
        writer.perform(RENAME_INTO_PLACE, "sheet.csv", Texts.table(17_000, 70));
        awaitSameAsAnalyze("sheet", "sheet.csv");
        watch.close();
        assertThat(resultFiles()).containsExactly("sheet.html", "sheet.json", "sheet.status.csv");
    }

    @Test
    void theLastRunsStopNeverOutlivesItsFile() throws IOException {
        start();
        writer.perform(APPEND, "wait.csv", Texts.table(3000, 50));
        awaitStatus("wait", 2);
        writer.perform(REWRITE, "wait.csv", "");
        awaitStatus("wait", 0);
        writer.perform(APPEND, "wait.csv", Texts.table(3000, 50));
        awaitStatus("wait", 2);
        writer.perform(DELETE, "wait.csv");
        awaitStatus("wait", 0);
        eventually(() -> assertThat(resultFiles()).containsExactly("wait.status.csv"));
        assertThat(updates).last().extracting(Update::state).isEqualTo(State.REMOVED);

        writer.perform(APPEND, "wait.csv", Texts.table(3000, 50));
        awaitStatus("wait", 2);
        writer.perform(APPEND, "wait.csv", "3000.5,#DIV/0!\n" + Texts.rows(3001, 3010, 50));
        awaitStatus("wait", -1);
        writer.perform(DELETE, "wait.csv");
        writer.perform(APPEND, "wait.csv", Texts.table(4000, 30));
        awaitSameAsAnalyze("wait", "wait.csv");
    }

    @Test
    void aWriterCanLockItsFileAndGoOn() throws IOException {
        start();
        writer.perform(APPEND, "wait.csv", Texts.table(1000, 50));
        awaitValues("wait", 1000);
        writer.perform(LOCK, "wait.csv");
        int seen = updates.size();
        writer.perform(APPEND, "wait.csv", Texts.rows(1000, 2000, 50));
        eventually(() -> assertThat(updates).hasSizeGreaterThan(seen));
        writer.perform(CLOSE, "wait.csv");
        awaitSameAsAnalyze("wait", "wait.csv");
    }
}
