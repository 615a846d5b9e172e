package org.settlesim.watch.run.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.settlesim.files.Exports;
import org.settlesim.files.ReadOptions;

class ReplicationSetTest {
    private final ReplicationSet runs = new ReplicationSet(BigDecimal.ONE);

    /** Adds a run in which "wait" follows the seed, and "late" is drawn from a stream that does not. */
    private void add(int seed, ToDoubleFunction<Random> late) throws DefectiveRun {
        Random own = new Random(seed);
        Random fixed = new Random(0);
        StringBuilder text = new StringBuilder("wait,late\n");
        for (int i = 0; i < 300; i++) {
            text.append(own.nextDouble() + "," + late.applyAsDouble(fixed) + "\n");
        }
        runs.add(Exports.read(
                "run",
                new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.UTF_8)),
                ReadOptions.defaults()));
    }

    private void addRuns(int count, ToDoubleFunction<Random> late) throws DefectiveRun {
        for (int seed = 1; seed <= count; seed++) {
            add(seed, late);
        }
    }

    @Test
    void oneOutputThatIgnoresTheSeedStopsTheSecondRun() throws DefectiveRun {
        add(1, Random::nextDouble);
        assertThatThrownBy(() -> add(2, Random::nextDouble))
                .hasMessageContaining("Replications 1 and 2 gave exactly the same values of \"late\"");
    }

    @Test
    void anOutputOfZerosAndOnesIsCaughtWithinTheFirstRuns() {
        assertThatThrownBy(() -> addRuns(ReplicationSet.FIRST_RUNS, random -> random.nextInt(2)))
                .hasMessageContaining("exactly the same values of \"late\"");
    }

    @Test
    void aConstantPassesButASeedThatComesBackDoesNot() throws DefectiveRun {
        addRuns(7, any -> 0);
        runs.requireNoDuplicates();
        assertThat(runs.count()).isEqualTo(7);
        add(3, any -> 0);
        assertThatThrownBy(runs::requireNoDuplicates).hasMessageContaining("Replications 3 and 8");
    }
}
