package org.settlesim.watch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.settlesim.watch.WriterProcess.Action.APPEND;
import static org.settlesim.watch.WriterProcess.Action.OVERWRITE_IN_SECRET;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.settlesim.core.Status;
import org.settlesim.files.ReadOptions;
import org.settlesim.watch.Update.State;

class FollowedFileTest extends WatchedFolder {
    private final List<FileChannel> opened = new ArrayList<>();
    private boolean locked;
    private FollowedFile file;

    @BeforeEach
    void follow() throws IOException {
        Watcher.Settings settings =
                Watcher.of(folder, ReadOptions.defaults(), ANALYZER).settings();
        file = new FollowedFile(
                folder.resolve("wait.csv"), settings.options(), new Answers(settings, this, true), this::open);
    }

    private FileChannel open(Path path) throws IOException {
        if (locked) {
            throw new FileSystemException(path.toString(), null, "it is being used by another process");
        }
        opened.add(FileChannel.open(path));
        return opened.get(opened.size() - 1);
    }

    private Update catchUp() {
        boolean more = true;
        while (more) {
            more = file.step();
            assertThat(opened).noneMatch(FileChannel::isOpen);
        }
        return updates.get(updates.size() - 1);
    }

    @Test
    void aLockedFileHasNoStatusUntilItIsFreeAgain() throws IOException {
        writer.perform(APPEND, "wait.csv", Texts.table(3000, 50));
        assertThat(catchUp().status()).isEqualTo(Status.PRECISE);
        locked = true;
        writer.perform(APPEND, "wait.csv", Texts.rows(3000, 4000, 50));
        assertThat(catchUp().state()).isEqualTo(State.WAITING);
        assertThat(file.isUnfinished()).isTrue();
        locked = false;
        catchUp();
        assertThat(countsSeen()).containsExactly(3000L, 4000L);
    }

    @Test
    void aLargeFileIsNotReadAgainAfterAnAppendButIsAfterAChangeAtTheSameSize() throws IOException {
        String large = Texts.table(200_000, 50);
        writer.perform(APPEND, "wait.csv", large);
        catchUp();
        updates.clear();
        writer.perform(APPEND, "wait.csv", Texts.rows(200_000, 200_001, 50));
        double mean = catchUp().results().orElseThrow().outputs().get(0).rawMean();
        assertThat(updates).extracting(Update::state).containsExactly(State.ANALYSED);

        writer.perform(OVERWRITE_IN_SECRET, "wait.csv", large.replaceFirst("\n100000.5,..", "\n100000.5,99"));
        folder.resolve("wait.csv").toFile().setLastModified(1_000_000_000_000L);
        assertThat(catchUp().results().orElseThrow().outputs().get(0).rawMean()).isGreaterThan(mean);
    }
}
