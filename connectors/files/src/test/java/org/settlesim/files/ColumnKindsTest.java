package org.settlesim.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.settlesim.files.MadeUpTable.mean;
import static org.settlesim.files.MadeUpTable.names;
import static org.settlesim.files.MadeUpTable.rounded;
import static org.settlesim.files.Samples.DEFAULTS;
import static org.settlesim.files.Samples.lines;
import static org.settlesim.files.Samples.notes;
import static org.settlesim.files.Samples.read;
import static org.settlesim.files.Samples.refusal;
import static org.settlesim.files.Samples.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.settlesim.core.Series;
import org.settlesim.files.ExportException.Problem;

/** Columns that are not what they seem: helpers, clocks, labels and gaps. And files that are no series at all. */
class ColumnKindsTest {
    @Property(seed = "51", tries = 40)
    void leavesOutWhatAWelchSheetWorksOut(@ForAll long seed) {
        Random random = new Random(seed);
        MadeUpTable table = new MadeUpTable(random);
        int runs = 2 + random.nextInt(9);
        int rows = 100 + random.nextInt(500);
        int reach = 1 + random.nextInt(25);
        int ahead = random.nextBoolean() ? reach : 0;
        String stem = List.of("Rep ", "run", "Y", "R").get(random.nextInt(4));
        table.column("Hour", "time");
        for (int run = 1; run <= runs; run++) {
            table.column(stem + run);
        }
        String average = table.column("Mean", "Ybar", "Schnitt");
        table.column("MA(w=5)", "glatt", "trend");
        double[][] values = new double[rows][];
        Arrays.setAll(
                values,
                row -> random.doubles(runs, 5, 15).map(MadeUpTable::rounded).toArray());
        double[] means = Arrays.stream(values)
                .mapToDouble(row -> Arrays.stream(row).sum() / runs)
                .toArray();
        for (int row = 0; row < rows; row++) {
            List<Object> cells = new ArrayList<>(List.of(row + 1));
            Arrays.stream(values[row]).forEach(cells::add);
            cells.add(means[row]);
            cells.add(
                    row < reach || row + ahead >= rows
                            ? ""
                            : Arrays.stream(means, row - reach, row + ahead + 1)
                                    .average()
                                    .orElseThrow());
            table.row(cells.toArray());
        }
        String text = table.shuffled();
        Dataset data = read(text);
        assertThat(data.series())
                .singleElement()
                .extracting(Series::replications)
                .isEqualTo(runs);
        assertThat(notes(data)).contains("(the mean of other columns)", "(a moving average)");
        assertThat(names(read(text, DEFAULTS.withValues(List.of(average))))).containsExactly(average);
    }

    @Test
    void keepsARareEventBesideAColumnThatAveragesZero() {
        Random random = new Random(1);
        String rows = lines(
                4000, i -> Math.round(10 * random.nextGaussian()) / 10.0 + "," + (random.nextInt(25) == 0 ? 1 : 0));

        assertThat(names(read("lateness,rejected\n" + rows))).containsExactly("lateness", "rejected");
    }

    @Test
    void keepsEveryColumnOfAWideTableAndASumOfOutputs() {
        Random random = new Random(5);
        MadeUpTable wide = new MadeUpTable(random);
        for (int column = 0; column < 60; column++) {
            wide.column("y" + column);
        }
        for (int row = 0; row < 200; row++) {
            int trend = row;
            wide.row(random.doubles(60).mapToObj(noise -> trend + noise).toArray());
        }
        assertThat(read(wide.inOrder()).series()).hasSize(60);
        assertThat(names(read("time,busy,queue,system\n"
                        + lines(99, i -> i + "," + i % 2 + "," + i % 7 + "," + (i % 2 + i % 7)))))
                .containsExactly("busy", "queue", "system");
    }

    @Test
    void keepsALevelThatAtFirstEqualsATotalOrGrowsAsFastAsTheClock() {
        int[] admitted = new Random(6).ints(400, 0, 3).toArray();
        assertThat(names(read("day,admitted,beds,so far\n"
                        + lines(
                                400,
                                i -> i + "," + admitted[i] + ","
                                        + Arrays.stream(admitted, Math.max(0, i - 60), i + 1)
                                                .sum() + ","
                                        + Arrays.stream(admitted, 0, i + 1).sum()))))
                .containsExactly("admitted", "beds");
        assertThat(names(read("time,shoppers,busy\n"
                        + lines(
                                400,
                                i -> i + "," + Arrays.stream(admitted, 0, i + 1).sum() + "," + i % 2))))
                .containsExactly("shoppers", "busy");
    }

    @Property(seed = "52", tries = 40)
    void findsStepClocksCountersAndMixedLabels(@ForAll long seed) {
        Random random = new Random(seed);
        MadeUpTable table = new MadeUpTable(random);
        String clock = table.column("step", "[step]", "step_time", "Steps", "sim clock reading");
        table.column("pathway", "Klasse", "bay");
        String wait = table.column("wait", "halting", "Bestand");
        table.column("total served", "cum_done_count");
        int gap = 2 + random.nextInt(5);
        int rows = 60 + random.nextInt(3000);
        for (int row = 0; row < rows; row++) {
            table.row(gap * row, row % 9 == 4 ? "rejected" : 1 + random.nextInt(3), random.nextInt(20), row + 1);
        }
        Dataset data = read(table.shuffled());
        assertThat(names(data)).containsExactly(wait);
        assertThat(data.series().get(0).observations()).isEqualTo(rows);
        assertThat(notes(data)).contains("The clock is \"" + clock + "\"", "(a counter)");
    }

    @Property(seed = "53", tries = 40)
    void saysWhenManyEntitiesHaveNoValue(@ForAll long seed) {
        Random random = new Random(seed);
        MadeUpTable table = new MadeUpTable(random);
        table.column("patient_id", "job", "index");
        table.column("arrival_time", "time");
        table.column("wait", "q_time", "Wartedauer");
        Object none = List.of("", "NA", -1, -999).get(random.nextInt(4));
        int rows = 200 + random.nextInt(4000);
        int lost = random.nextBoolean() ? 1 : rows / 10;
        for (int row = 0; row < rows; row++) {
            table.row(row, row + random.nextDouble(), row >= rows - lost ? none : 2 + random.nextDouble());
        }
        Series wait = read(table.shuffled()).series().get(0);
        assertThat(mean(wait)).isBetween(2.0, 3.0);
        assertThat(Samples.notes(wait))
                .filteredOn(
                        note -> note.contains(lost + " of " + rows + " entities") && note.contains("waited longest"))
                .hasSize(lost == 1 ? 0 : 1);
    }

    @Test
    void takesMinusOneForAValueAmongOtherNegativeNumbers() {
        assertThat(summary(read("delay\n" + "-1\n3\n".repeat(1500) + "-2\n4\n")))
                .isEqualTo("delay 3002x1.0");
        assertThat(summary(read("delay\n" + "-1\n3\n".repeat(5), DEFAULTS.withMissing(List.of("NA")))))
                .isEqualTo("delay 10x1.0");
    }

    @Property(seed = "54", tries = 25)
    void namesSummariesAndSentencesRatherThanACell(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> statistics = new ArrayList<>(List.of(
                "Average wait", "Max wait", "Utilisation", "Mean queue length", "Total cost", "Throughput", "Served"));
        Collections.shuffle(statistics, random);
        String unit = random.nextBoolean() ? "" : " +/- 2";
        String summary = "Metric,Value\n"
                + lines(
                        5 + random.nextInt(3),
                        i -> statistics.get(i) + "," + rounded(random.nextDouble()) + (i == 2 ? unit : ""));
        assertThat(refusal(summary, DEFAULTS)).hasMessageContaining("summary");
        List<String> deeds = List.of("Car %d arrives at the pump at %s", "Car %d waited %s", "Car %d leaves at %s");
        Samples.Refusal prose = refusal(
                lines(
                        12 + random.nextInt(900),
                        i -> deeds.get(i % 3).formatted(i / 3, i + rounded(random.nextDouble()))),
                DEFAULTS);
        assertThat(prose).hasMessageContaining("sentences");
        assertThat(prose.problem()).isEqualTo(Problem.NOT_AN_EXPORT);
    }

    @Test
    void readsDatesAsJavaPrintsThem() {
        Dataset data = read("when;wip\nSun Mar 29 01:30:00 CET 2026;2\nSun Mar 29 03:30:00 CEST 2026;4\n");
        assertThat(data.series().get(0).length().time()).hasValue(60);
    }

    @Test
    void keepsTheMeanOfDifferentThingsAndABalance() {
        int[] change = new Random(7).ints(200, -3, 5).toArray();
        assertThat(names(read("day,low,high,middle\n"
                        + lines(200, i -> i + "," + i % 5 + "," + (20 + i % 7) + "," + (20 + i % 5 + i % 7) / 2.0))))
                .containsExactly("low", "high", "middle");
        assertThat(names(read("day,change,debt\n"
                        + lines(
                                200,
                                i -> i + "," + change[i] + ","
                                        + Arrays.stream(change, 0, i + 1).sum()))))
                .containsExactly("change", "debt");
    }

    @Test
    void namesASummaryOfAFewRows() {
        for (String text : List.of(
                "Average wait,3.2\nMaximum wait,17.5\nUtilisation,0.81\nServed,4012\n",
                "Mean,StDev,Max\n3.2,1.1,17\n1.2,0.4,7\n8.2,2.1,37\n0.8,0.1,1\n",
                ",wait\ncount,900\nmean,3\nstd,2\nmin,0\n25%,1\n50%,2\n75%,4\nmax,9\n")) {
            assertThat(refusal(text, DEFAULTS)).hasMessageContainingAll("summary", "--time none");
            assertThat(read(text, DEFAULTS.withTime("none")).series()).isNotEmpty();
        }
    }

    @Test
    void namesJaamSimFilesThatHoldNoNumbers() {
        assertThat(refusal(
                        "Define Server { Till }\n"
                                + lines(9, i -> "Till" + i + " ServiceTime { '" + i + "[min] * this.obj.Size' }"),
                        DEFAULTS))
                .hasMessageContaining("JaamSim model");
        assertThat(refusal("this.SimTime/1[h]\t[Q].QueueList\n" + lines(30, i -> i + ".0\t{[A_1]}"), DEFAULTS))
                .hasMessageContainingAll("\"[Q].QueueList\"", "not numbers");
    }

    @Test
    void keepsThePointOfAJaamSimValueInAFileWithDecimalCommas() {
        assertThat(summary(read("time;wait\n0,5;12.441[min]\n1,5;7.559[min]\n2,5;10.0[min]\n")))
                .isEqualTo("wait 3x10.0");
    }
}
