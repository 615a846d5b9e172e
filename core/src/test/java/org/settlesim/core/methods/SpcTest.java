package org.settlesim.core.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.settlesim.core.Finding;

class SpcTest {
    /** The second half has mean 0 and standard deviation 1.05, and breaks no rule. */
    private static final double[] QUIET = Samples.of(20, i -> i % 2 == 0 ? 1 : -1);

    private static double[] quietBut(int from, double... values) {
        double[] means = QUIET.clone();
        System.arraycopy(values, 0, means, from, values.length);
        return means;
    }

    private static int cut(String method, double[] means) {
        Finding found = Samples.find(method + ":batch=1", means);
        assertThat(found.refusal()).isEmpty();
        return found.cut();
    }

    @Test
    void appliesEachOfTheFiveRules() {
        assertThat(cut("spc", QUIET)).isZero();
        assertThat(cut("spc", quietBut(4, 3.2))).as("beyond 3 sigma").isEqualTo(5);
        assertThat(cut("spc", quietBut(4, 3.1))).isZero();
        assertThat(cut("spc", quietBut(3, -2.2, 1, -2.2)))
                .as("2 of 3 beyond 2 sigma")
                .isEqualTo(6);
        assertThat(cut("spc", quietBut(3, -2.2, 1, 2.2))).isZero();
        assertThat(cut("spc", quietBut(2, 1.1, 1.1, -1, 1.1, 1.1)))
                .as("4 of 5 beyond 1 sigma")
                .isEqualTo(7);
        assertThat(cut("spc", quietBut(2, 1.1, 1.1, -1, 1.1, 1))).isZero();
        assertThat(cut("spc", quietBut(1, -1, -1, -1, -1, -1, -1, -1, -1, 1)))
                .as("8 on a side")
                .isEqualTo(9);
        assertThat(cut("spc", quietBut(1, -1, -1, -1, -1, -1, -1, -1, 1, 1))).isZero();
        assertThat(cut("spc", quietBut(0, -4, -0.5)))
                .as("the opening of Robinson's help desk")
                .isEqualTo(2);
    }

    @Test
    void appliesBissellsRulesIn2002() {
        assertThat(cut("spc-2002", QUIET)).isZero();
        assertThat(cut("spc-2002", quietBut(4, 3.3))).as("action limit").isEqualTo(5);
        assertThat(cut("spc-2002", quietBut(4, 3.2))).isZero();
        assertThat(cut("spc-2002", quietBut(4, 2.1, 2.1)))
                .as("two warnings in a row")
                .isEqualTo(6);
        assertThat(cut("spc-2002", quietBut(1, -2.1, 1, -1, 2.1, -1, 1, -2.1)))
                .as("frequent warnings")
                .isEqualTo(8);
        assertThat(cut("spc-2002", quietBut(1, -1, -0.7, -0.4, -0.1, 0.1, 0.4, 0.7, 0.5)))
                .as("trend")
                .isEqualTo(8);
        assertThat(cut("spc-2002", quietBut(1, -1, -1, -1, -1, -1, -1, -1)))
                .as("7 on a side")
                .isEqualTo(8);
        assertThat(cut("spc-2002", quietBut(0, 2, -2, 2, -2, 2, -2, 2, -2)))
                .as("zigzag")
                .isEqualTo(8);
    }

    @Test
    void searchesBatchSizesAsInRobinsonsExamples() {
        assertThat(triedUntil(4, 12)).as("table 1").containsExactly(1, 2, 4, 3);
        assertThat(triedUntil(27, 100)).as("section 3.2").containsExactly(1, 2, 4, 8, 16, 32, 24, 28, 26, 27);
        assertThat(triedUntil(13, 12)).containsExactly(1, 2, 4, 8, 12);
        assertThat(ControlChartRule.search(100, size -> size >= 27)).isEqualTo(27);
        assertThat(ControlChartRule.search(12, size -> size >= 13)).isZero();
    }

    private static List<Integer> triedUntil(int smallestPassing, int largest) {
        List<Integer> tried = new ArrayList<>();
        ControlChartRule.search(largest, size -> tried.add(size) && size >= smallestPassing);
        return tried;
    }

    @Test
    void givesTheLimitsOfRobinsonsTable2() {
        double[][] runs = new double[5][];
        Arrays.setAll(runs, r -> Samples.of(80, i -> 2328.91 + (r - 2) * 355.15 / Math.sqrt(2.5)));

        Map<String, Double> levels = Samples.chart("spc:batch=4", runs).levels();

        assertThat(levels.get("centre")).isCloseTo(2328.91, within(0.01));
        assertThat(levels.get("+1 sigma")).isCloseTo(2328.91 + 158.83, within(0.01));
        assertThat(levels.get("-2 sigma")).isCloseTo(2328.91 - 317.65, within(0.01));
        assertThat(levels.get("+3 sigma")).isCloseTo(2328.91 + 476.48, within(0.01));
    }

    @Test
    void testsItsAssumptionsAsSciPyDoes() {
        double[] values = {2, 4, 3, 7, 5, 6, 9, 4, 8, 15};

        assertThat(ControlChartTests.vonNeumann(values)).isCloseTo(1.801471, within(1e-6));
        assertThat(ControlChartTests.andersonDarling(values)).isCloseTo(0.462596, within(1e-6));
        assertThat(ControlChartTests.lilliefors(values)).isCloseTo(0.469025, within(1e-6));
    }

    @Test
    void saysWhenOneReplicationHadToDo() {
        assertThat(Samples.find("spc:batch=1", QUIET).notes())
                .singleElement()
                .asString()
                .contains("only one replication");
        assertThat(Samples.find("spc:batch=1", QUIET, QUIET, QUIET).notes()).hasSize(1);
        assertThat(Samples.find("spc", Samples.reference("rise")).notes()).isEmpty();
    }

    private static double[] chartWithAlarm(int from, int to) {
        return Samples.of(200, i -> i < 6 ? -9 : i >= from && i < to ? 5 : QUIET[i % 2]);
    }

    @Test
    void aBriefAlarmCountsOnlyUntilTheChartIsInControl() {
        assertThat(cut("spc", chartWithAlarm(25, 26)))
                .as("after 19 quiet points")
                .isEqualTo(26);
        assertThat(cut("spc", chartWithAlarm(27, 28))).isEqualTo(6);
        assertThat(cut("spc-tolerant", chartWithAlarm(13, 14))).as("after 7").isEqualTo(14);
        assertThat(cut("spc-tolerant", chartWithAlarm(15, 16))).isEqualTo(6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"spc", "spc-tolerant", "spc-2002"})
    void passesOverABriefLateAlarmButNeverALongOne(String method) {
        assertThat(cut(method, chartWithAlarm(150, 151))).isEqualTo(6);
        assertThat(cut(method, chartWithAlarm(40, 71))).isEqualTo(71);
        assertThat(Samples.find(method + ":batch=1", chartWithAlarm(150, 175)).refusal())
                .contains("The control chart is still out of control in the second half of the run.");
    }

    @Test
    void cutsPastHalfTheRunWhereTheOpeningAlarmReachesSoFar() {
        assertThat(cut("spc", Samples.of(40, i -> i < 20 ? -9 : i < 22 ? -1 : QUIET[i % 2])))
                .isEqualTo(22);
    }

    @Test
    void answersLongRunsWithADecayingStartAndCutsLittleMoreThanIt() {
        Random random = new Random(1);
        int close = 0;
        for (int run = 0; run < 100; run++) {
            Finding found =
                    Samples.find("spc", Samples.of(10_000, i -> random.nextGaussian() - 10 * Math.exp(-i / 100.0)));
            assertThat(found.refusal()).isEmpty();
            assertThat(found.cut()).as("the bias is still 1.35 sigma there").isGreaterThanOrEqualTo(200);
            close += found.cut() <= 700 ? 1 : 0;
        }
        assertThat(close).as("chance gives a long alarm now and then").isGreaterThanOrEqualTo(95);
    }

    @Test
    void stillChartsARunThatItRefuses() {
        double[] ramp = Samples.of(400, i -> i);

        assertThat(Samples.find("spc", ramp).refusal().orElseThrow()).contains("too short");
        assertThat(Samples.chart("spc", ramp).line("batch mean")).hasSize(20).startsWith(9.5, 29.5);
        assertThat(Samples.chart("spc", ramp).cut()).isEmpty();
        assertThat(Samples.chart("spc:batch=1", quietBut(4, 3.2)).cut()).hasValue(5);
    }
}
