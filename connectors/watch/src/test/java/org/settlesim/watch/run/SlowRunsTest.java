package org.settlesim.watch.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.watch.run.internal.RunId;

class SlowRunsTest {
    private long seconds;
    private final SlowRuns runs = new SlowRuns(List.of(), () -> TimeUnit.SECONDS.toNanos(seconds));

    @TempDir
    Path folder;

    private List<String> warningsAt(long time) {
        seconds = time;
        return Notes.texts(runs.warnings());
    }

    private void finishOneIn20Seconds() {
        runs.started(new RunId(BigDecimal.ONE, 1), 1, folder);
        seconds = 20;
        runs.ended(new RunId(BigDecimal.ONE, 1), true);
    }

    @Test
    void namesTheRunItsFolderAndItsLogEverMoreSeldom() throws IOException {
        finishOneIn20Seconds();
        runs.started(new RunId(BigDecimal.ONE, 2), 1, folder);
        Files.writeString(folder.resolve("study.log"), "Runtime error");
        assertThat(warningsAt(120)).isEmpty();
        assertThat(warningsAt(121))
                .singleElement()
                .asString()
                .contains("Replication 2 has run for 101 s", "20 s at most", folder.toString(), "| Runtime error");
        assertThat(warningsAt(220)).isEmpty();
        assertThat(warningsAt(230)).hasSize(1);
    }

    @Test
    void aLongerRunMayTakeLonger() {
        finishOneIn20Seconds();
        runs.started(new RunId(BigDecimal.TEN, 1), 1, folder);
        assertThat(warningsAt(1000)).isEmpty();
        assertThat(warningsAt(1030)).hasSize(1);
    }

    @Test
    void speaksUpWhenEvenTheFirstRunDoesNotEnd() {
        runs.started(new RunId(BigDecimal.ONE, 1), 1, folder);
        assertThat(warningsAt(59)).isEmpty();
        assertThat(warningsAt(61)).singleElement().asString().contains("none has ended yet");
    }
}
