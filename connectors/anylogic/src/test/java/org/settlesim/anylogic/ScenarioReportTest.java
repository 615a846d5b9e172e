package org.settlesim.anylogic;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.settlesim.core.Difference;

class ScenarioReportTest {
    private final Replications replications = new Replications();

    private static Warmup run(int seed, int level) {
        double[] now = {0};
        Warmup warmup = Warmup.on(() -> now[0]);
        Tally wait = warmup.tally("wait");
        Random shared = new Random(seed);
        Random own = new Random(1000L * level + seed);
        for (; now[0] < 1000; now[0]++) {
            wait.add(level + shared.nextGaussian() + 0.1 * own.nextGaussian());
        }
        return warmup;
    }

    @Test
    void pairsRunsByTheirNumbers(@TempDir Path folder) {
        for (int seed = 1; seed <= 6; seed++) {
            replications.add("servers=2", seed, run(seed, 10));
            replications.add("servers=3", seed + 1, run(seed + 1, 9));
        }
        Difference difference = replications
                .compare("servers=2")
                .outputs()
                .get(0)
                .rankings()
                .get(0)
                .differences()
                .get(0);
        assertThat(difference.isPaired()).isTrue();
        assertThat(difference.value()).isBetween(-1.01, -0.99);
        assertThat(replications.comparisonSummary("servers=3"))
                .contains("\"servers=2\" is higher than \"servers=3\"")
                .doesNotContain("without numbers");
        assertThat(replications.writeComparison(
                        "servers=2", folder.resolve("c.html").toString()))
                .content()
                .contains("<g class=\"lower\">");
    }

    @Test
    void saysWhatKeepsRunsFromBeingPairedOrCounted() {
        for (int seed : new int[] {1, 2, 3, 3}) {
            replications.add("a", run(seed, 10));
            replications.add("b", run(seed, 9));
        }
        assertThat(replications.comparisonSummary("a")).contains("without numbers", "only repeated another");
    }
}
