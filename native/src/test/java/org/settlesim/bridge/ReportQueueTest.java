package org.settlesim.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ReportQueueTest {
    private final List<Integer> written = new CopyOnWriteArrayList<>();
    private ReportQueue queue = new ReportQueue(Duration.ofHours(1));

    @AfterEach
    void close() {
        queue.finish();
    }

    private Optional<String> request(String files, int replications, boolean mayWait) {
        return queue.request(files, () -> String.valueOf(written.add(replications)), replications, mayWait);
    }

    private void replicate(int count) {
        IntStream.rangeClosed(1, count).forEach(replications -> request("report", replications, true));
    }

    @Test
    void aThousandReplicationsTakeFewReportsAndTheLastIsComplete() {
        replicate(1000);
        queue.finish();

        assertThat(written).hasSizeLessThan(65).startsWith(1, 2, 3).contains(20).endsWith(1000);
    }

    @Test
    @Timeout(60)
    void theLastIsWrittenWithoutAnotherCall() throws InterruptedException {
        queue = new ReportQueue(ReportQueue.PAUSE);
        replicate(1000);
        while (!written.contains(1000)) {
            Thread.sleep(10);
        }

        assertThat(written).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void askingTwiceOrForAnotherFileOrThroughTheCApiWritesAtOnce() {
        replicate(1000);
        assertThat(request("report", 1000, true)).isPresent();
        assertThat(request("report", 1001, false)).isPresent();
        assertThat(request("report", 1002, true)).isEmpty();
        assertThat(request("another", 1003, true)).isPresent();

        assertThat(written).endsWith(1000, 1001, 1002, 1003);
    }

    @Test
    void afterAFailureTheNextIsTriedAtOnce() {
        replicate(1000);
        assertThatThrownBy(() -> queue.request(
                        "report",
                        () -> {
                            throw new RefusedException(Reply.ERROR_REPORT, "held");
                        },
                        1001,
                        false))
                .hasMessage("held");

        assertThat(request("report", 1002, true)).isPresent();
    }
}
