package org.settlesim.lab.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProcessesTest {
    static Stream<TestProcess> settled() {
        return Processes.matching("all").stream().filter(one -> one.mean().isPresent());
    }

    @ParameterizedTest
    @MethodSource("settled")
    void theEndOfARunAveragesToTheStatedMean(TestProcess process) {
        int kept = process.length() / 2;
        SummaryStatistics means = new SummaryStatistics();
        for (double[] row : process.withSize(process.length(), 40).draw(1, 0)) {
            means.addValue(StatUtils.mean(row, row.length - kept, kept));
        }
        double error = means.getStandardDeviation() / Math.sqrt(means.getN());
        assertThat(means.getMean()).isCloseTo(process.mean().orElseThrow(), within(4 * error));
    }

    /** The expected values follow from each definition. */
    @ParameterizedTest
    @CsvSource({
        "ramp, 1, 15.4",
        "hwang-ramp, 1, 15.5",
        "ar1-low-start, 1, -0.864",
        "ear1-0.9, 2, 1.9",
        "ar1-0.995, 1, 0.5",
        "mm1-0.8, 2, 0.4444",
        "mm1-0.8-backlog, 1, 100",
        "barroso-mm1-0.9, 1, 0.01",
        "gss-quadratic, 2000, 1.75",
        "mean-shift, 400, 2",
        "mean-shift, 401, 0",
        "damped-wave, 157, -2.703",
        "slow-weak, 400, -0.368",
        "daily-cycle, 6, -2.429",
        "drift, 1000, 0.5",
        "stopped-early, 300, 95.096"
    })
    void theWarmupHasTheShapeOfItsDefinition(String name, int observation, double expected) {
        TestProcess process = Processes.named(name);
        SummaryStatistics values = new SummaryStatistics();
        for (double[] row : process.withSize(Math.max(10, observation), 500).draw(1, 0)) {
            values.addValue(row[observation - 1]);
        }
        double error = values.getStandardDeviation() / Math.sqrt(values.getN());
        assertThat(values.getMean()).isCloseTo(expected, within(4 * error));
    }

    @Test
    void theJobShopFinishesWhatArrivesAndIsAsBusyAsMahajanSays() {
        List<Model.Column> table = new JobShopModel(4.5).table(new Draws(1, "shop", 0, 0), 20_000);
        double busy = StatUtils.mean(table.get(1).values())
                - StatUtils.mean(table.get(2).values());
        assertThat(StatUtils.mean(table.get(3).values())).isCloseTo(60 / 4.5, withinPercentage(1));
        assertThat(busy / (9 + 6 + 11 + 7 + 10)).isCloseTo(0.9256, withinPercentage(1));
    }

    @Test
    void seedsRunsAndReplicationsEachHaveTheirOwnValues() {
        TestProcess process = Processes.named("slow-weak-x5");
        double[][] rows = process.draw(7, 3);
        assertThat(process.draw(7, 3)).isDeepEqualTo(rows);
        assertThat(rows[1]).isNotEqualTo(rows[0]);
        assertThat(process.draw(8, 3)[0]).isNotEqualTo(rows[0]);
        assertThat(process.draw(7 + (1L << 32), 3)[0]).isNotEqualTo(rows[0]);
        assertThat(process.draw(7, 4)[0]).isNotEqualTo(rows[0]);
    }

    @Test
    void anExportHoldsTheValuesOfTheFirstRun() throws IOException {
        TestProcess process = Processes.named("job-shop-light").withSize(20, 2);
        StringBuilder csv = new StringBuilder();
        process.writeCsv(5, csv);
        assertThat(csv.toString().lines().skip(1).mapToDouble(line -> Double.parseDouble(line.split(",")[2])))
                .containsExactlyElementsOf(Arrays.stream(process.draw(5, 0))
                        .flatMapToDouble(Arrays::stream)
                        .boxed()
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"job-shop", "two-more-machines"})
    void eachSampleFileIsWhatTheExportGives(String name) throws IOException {
        StringBuilder csv = new StringBuilder();
        Processes.named(name).writeCsv(1, csv);
        assertThat(csv.toString().lines().toList())
                .as("settle study --export %1$s --csv samples/data/%1$s.csv", name)
                .isEqualTo(Files.readAllLines(Path.of("../../samples/data/" + name + ".csv")));
    }

    @Test
    void namesAreUniqueAndFoundInAnyCase() {
        assertThat(Processes.matching("all")).extracting(TestProcess::name).doesNotHaveDuplicates();
        assertThat(Processes.matching(" Robinson")).hasSize(7);
        assertThat(Processes.matching("MM1-0.8")).extracting(TestProcess::name).containsExactly("mm1-0.8");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Processes.matching("mm2"))
                .withMessageContainingAll("\"mm2\"", "--list");
    }

    @ParameterizedTest
    @CsvSource({"9, 1, at least 10 observations", "100, 0, at least 1 replication", "2000000000, 2, the limit is"})
    void impossibleSizesAreRefused(int length, int replications, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Processes.named("ramp").withSize(length, replications))
                .withMessageContaining(message);
    }
}
