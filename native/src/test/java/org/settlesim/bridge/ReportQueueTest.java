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
    private final List<Integer> finals = new CopyOnWriteArrayList<>();
    private ReportQueue queue = new ReportQueue(Duration.ofHours(1));

    @AfterEach
    void close() {
        queue.finish();
    }

    private Optional<String> request(String files, int replications, boolean mayWait) {
        ReportQueue.Writing writing = interim -> {
            written.add(replications);
            if (!interim) {
                finals.add(replications);
            }
            return "Wrote.";
        };
        return queue.request(files, writing, replications, mayWait);
    }

    private void replicate(int count) {
        IntStream.rangeClosed(1, count).forEach(replications -> request("report", replications, true));
    }

    @Test
    void aThousandReplicationsTakeFewReportsAndTheLastIsComplete() {
        replicate(1000);
        queue.finish();

        assertThat(written).hasSizeLessThan(130);
        assertThat(finals).hasSize(101).startsWith(1, 2, 3).endsWith(100, 1000);
    }

    @Test
    void wheneverTheHostExitsTheReportIsCurrentOrSaysThatItIsInterim() {
        for (int replications = 1; replications <= 400; replications++) {
            request("report", replications, true);
            if (replications == 250) {
                queue.finish();
            }
            int onDisk = written.get(written.size() - 1);
            assertThat(onDisk == replications || !finals.contains(onDisk))
                    .as("%d in the report, of %d", onDisk, replications)
                    .isTrue();
        }
    }

    @Test
    @Timeout(60)
    void theLastIsWrittenWithoutAnotherCall() throws InterruptedException {
        queue = new ReportQueue(ReportQueue.PAUSE);
        replicate(1000);
        while (!finals.contains(1000)) {
            Thread.sleep(10);
        }

        assertThat(finals).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void askingTwiceOrForAnotherFileOrThroughTheCApiWritesAtOnce() {
        replicate(1000);
        assertThat(request("report", 1000, true)).isPresent();
        assertThat(request("report", 1001, false)).isPresent();
        assertThat(request("report", 1002, true)).isEmpty();
        assertThat(request("another", 1003, true)).isPresent();

        assertThat(finals).endsWith(1000, 1001, 1002, 1003);
    }

    @Test
    void afterAFailureTheNextIsTriedAtOnce() {
        replicate(1000);
        assertThatThrownBy(() -> queue.request(
                        "report",
                        interim -> {
                            throw new RefusedException(Reply.ERROR_REPORT, "held");
                        },
                        1001,
                        false))
                .hasMessage("held");

        request("report", 1002, true);
        assertThat(written).endsWith(1002);
    }
}
