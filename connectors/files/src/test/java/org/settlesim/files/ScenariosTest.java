package org.settlesim.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.settlesim.files.MadeUpTable.mean;
import static org.settlesim.files.MadeUpTable.names;
import static org.settlesim.files.MadeUpTable.output;
import static org.settlesim.files.Samples.DEFAULTS;
import static org.settlesim.files.Samples.lines;
import static org.settlesim.files.Samples.read;
import static org.settlesim.files.Samples.refusal;
import static org.settlesim.files.Samples.summary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.settlesim.core.Kind;
import org.settlesim.core.Series;
import org.settlesim.files.internal.context.ReadOutput;

/** Sweeps and end-of-run results, whose runs must be pooled only within a scenario. */
class ScenariosTest {
    @Property(seed = "31", tries = 40)
    void keepsTheSettingsOfASweepApart(@ForAll long seed) {
        Random random = new Random(seed);
        MadeUpTable table = new MadeUpTable(random);
        table.column("run", "Run Number", "run_id", "trial");
        String setting = table.column("arrival_rate", "servers", "k", "Puffer", "mean service");
        String seeds = table.column("seed", "rng_seed", "stream");
        table.column("doors", "horizon");
        table.column("time", "step", "tick", "Clock");
        String level = table.column("wip", "count sheep", "Bestand");
        int levels = 2 + random.nextInt(3);
        int repeats = 1 + random.nextInt(3);
        int steps = 30 + random.nextInt(random.nextInt(4) == 0 ? 2500 : 200);
        boolean nested = random.nextBoolean();
        for (int run = 0; run < levels * repeats; run++) {
            int chosen = 1 + (nested ? run / repeats : run % levels);
            int runSeed = 100_001 + 10 * random.nextInt(80_000);
            for (int step = 0; step < steps; step++) {
                table.row(run + 1, chosen, runSeed, 7, step, 100 * chosen + random.nextInt(5));
            }
        }
        List<ReadOutput> outputs = read(table.shuffled() + (random.nextBoolean() ? "" : "End of report\n"))
                .outputs();
        assertThat(outputs).hasSize(levels);
        for (int i = 0; i < levels; i++) {
            ReadOutput output = outputs.get(i);
            assertThat(output.series().name()).isEqualTo(level + " (" + setting + " " + (i + 1) + ")");
            assertThat(output.baseName()).isEqualTo(level);
            assertThat(output.scenario()).isEqualTo(setting + "=" + (i + 1));
            assertThat(output.replicationLabels()).hasSize(repeats).doesNotHaveDuplicates();
            if (seeds.equals("stream")) {
                assertThat(output.replicationLabels()).startsWith("" + (1 + i * (nested ? repeats : 1)));
            }
            assertThat(output.series().hasClock()).isTrue();
            assertThat(mean(output.series())).isCloseTo(100 * (i + 1) + 2, within(2.0));
            assertThat(output.series().notes()).hasSize(repeats == 1 ? 1 : 0);
        }
    }

    @Test
    void takesBackASettingThatLaterChangesWithinARun() {
        String text = "run,time,down,wait\n"
                + lines(9000, i -> i / 3000 + "," + i % 3000 + "," + (i < 3000 || i >= 7500 ? 0 : 1) + "," + i % 2);
        assertThat(summary(read(text))).isEqualTo("down 3000x0.0 3000x1.0 3000x0.5; wait 3000x0.5 3000x0.5 3000x0.5");
    }

    @Property(seed = "32", tries = 25)
    void readsBehaviorSpaceTablesOfAnyWidthWithRunsInParallel(@ForAll long seed) {
        Random random = new Random(seed);
        int fixed = random.nextInt(5);
        int steps = random.nextInt(3) == 0 ? 1 : 12 + random.nextInt(400);
        StringBuilder text = new StringBuilder(
                "\"BehaviorSpace results (NetLogo 6.4.0)\"\n\"m.nlogo\"\n\"e\"\n\"01/02/2026 10:00:00:000 +0000\"\n"
                        + "\"min-pxcor\",\"max-pxcor\",\"min-pycor\",\"max-pycor\"\n\"-9\",\"9\",\"-9\",\"9\"\n\"[run number]\",");
        List.of("time", "wrap?", "n", "size").subList(0, fixed).forEach(name -> text.append('"' + name + "\","));
        text.append("\"density\",\"[step]\",\"count ants\"\n");
        List<Integer> runs = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5));
        for (int step = 0; step < steps; step++) {
            Collections.shuffle(runs, random);
            for (int run : runs) {
                text.append("\"%d\",%s\"%d\",\"%d\",\"%d\"\n"
                        .formatted(run + 1, "\"3\",".repeat(fixed), run / 3, step, 50 * (run / 3) + run + step % 2));
            }
        }
        Dataset data = read(text.toString());
        assertThat(names(data)).containsExactlyInAnyOrder("count ants (density 0)", "count ants (density 1)");
        Series dense = output(data, "count ants (density 1)");
        assertThat(dense.replications()).isEqualTo(3);
        assertThat(dense.hasClock()).isEqualTo(steps > 1);
        assertThat(mean(dense)).isBetween(54.0, 54.5);
    }

    @Property(seed = "33", tries = 60)
    void readsARowForEachRunAsOneValueReplications(@ForAll long seed) {
        Random random = new Random(seed);
        MadeUpTable table = new MadeUpTable(random);
        int numbering = random.nextInt(3);
        if (numbering == 2) {
            table.column("budget");
        } else {
            table.column("this.RunNumber", "Replication", "run", "[Simulation].RunNumber");
        }
        String setting = table.column("Ovens", "nDoctors", "limit");
        String result = table.column("[Line].QueueLengthAverage", "mean_wait", "Throughput");
        int levels = 2 + random.nextInt(4);
        int runs = 3 + random.nextInt(30);
        for (int row = 0; row < levels * runs; row++) {
            int label = numbering == 2 ? 500 : 1 + (numbering == 0 ? row : row % runs);
            table.row(label, 1 + row / runs, 10 * (row / runs) + random.nextDouble());
        }
        List<ReadOutput> outputs = read(table.shuffled()).outputs();
        assertThat(outputs).hasSize(levels);
        for (int i = 0; i < levels; i++) {
            Series series = outputs.get(i).series();
            assertThat(outputs.get(i).baseName()).isEqualTo(result);
            assertThat(outputs.get(i).scenario()).isEqualTo(setting + "=" + (i + 1));
            assertThat(series.replications()).isEqualTo(runs);
            assertThat(series.observations()).isEqualTo(runs);
            assertThat(mean(series)).isCloseTo(10 * i + 0.5, within(0.5));
        }
    }

    @Test
    void skipsTheRowOfMeansUnderEachScenariosRuns() {
        String runs = "%1$d\t1\t2.5\t\n%1$d\t2\t3.5\t\n%1$d\t3\t4.5\t\n%1$d\t\t3.5\t0.9\n";
        assertThat(summary(read("Scenario\tReplication\tq\t\n" + runs.formatted(1) + runs.formatted(2))))
                .isEqualTo("q (Scenario 1) 1x2.5 1x3.5 1x4.5; q (Scenario 2) 1x2.5 1x3.5 1x4.5");
    }

    @Property(seed = "34", tries = 30)
    void refusesARowForEachScenarioAsWhatItIs(@ForAll long seed) {
        Random random = new Random(seed);
        MadeUpTable table = new MadeUpTable(random);
        table.column("Scenario", "InstanceName", "Variante");
        table.column("ReplicationsRequired", "n_runs");
        table.column("Ovens", "Staff");
        table.column("Sales", "Avg wait");
        for (int row = 0, rows = 5 + random.nextInt(20); row < rows; row++) {
            table.row("Plan " + (char) ('A' + row), 30, 1 + random.nextInt(4), random.nextDouble());
        }
        String text = table.shuffled();
        assertThat(refusal(text, DEFAULTS)).hasMessageContainingAll("end-of-run", "--time none --split-by none");
        assertThat(read(text, DEFAULTS.withTime("none").withSplitBy(List.of("none")))
                        .series())
                .isNotEmpty();
    }

    @Property(seed = "35", tries = 25)
    void readsOmnetVectorsInBlocks(@ForAll long seed) {
        Random random = new Random(seed);
        int vectors = 1 + random.nextInt(6);
        int block = 2 + random.nextInt(200);
        boolean events = random.nextBoolean();
        String gap = random.nextBoolean() ? "\t" : " ";
        StringBuilder text = new StringBuilder();
        for (int run = 0; run < 4; run++) {
            text.append("version 3\nrun General-" + run + "\nattr repetition " + run % 2 + "\nitervar load " + run / 2
                    + "\n\n");
            for (int id = 0; id < vectors; id++) {
                text.append("vector " + id + " Net.host[" + id + "] \"class, a:vector\" " + (events ? "ETV" : "TV")
                        + "\nattr interpolationmode " + (id % 2 == 0 ? "none" : "sample-hold") + "\n");
            }
            for (int row = 0; row < 2 * vectors * block; row++) {
                int id = row / block % vectors;
                text.append(id + gap + (events ? row + gap : "") + row * 0.25 + gap + (id + run / 2) + "\n");
            }
        }
        List<ReadOutput> outputs = read(text.toString()).outputs();
        assertThat(outputs).hasSize(2 * vectors);
        for (int i = 0; i < outputs.size(); i++) {
            Series series = outputs.get(i).series();
            int id = i % vectors;
            assertThat(series.name()).isEqualTo("Net.host[" + id + "].class, a (load=" + i / vectors + ")");
            assertThat(outputs.get(i).replicationLabels()).containsExactly("0", "1");
            assertThat(series.kind()).isEqualTo(id % 2 == 0 ? Kind.TALLY : Kind.TIME_WEIGHTED);
            assertThat(series.observations()).isEqualTo(4L * block);
            assertThat(mean(series)).isCloseTo(id + i / vectors, within(1e-9));
        }
    }

    @Test
    void namesOmnetScalarsAndBehaviorSpaceSpreadsheets() {
        assertThat(refusal("version 2\nrun A-0\nscalar Net.q wait:mean 3.5\n", DEFAULTS))
                .hasMessageContaining(".vec");
        assertThat(refusal("\"[run number]\",\"1\",\"2\"\n\"[final]\",\"3\",\"4\"\n", DEFAULTS))
                .hasMessageContaining("Table output");
    }

    private static String runsWith(String column, Object... perRun) {
        return "run,time,wait," + column + "\n"
                + lines(30 * perRun.length, i -> 1 + i / 30 + "," + i % 30 + "," + i % 7 + "," + perRun[i / 30]);
    }

    @Test
    void poolsRunsThatDifferInADrawOrAResultAndSaysSo() {
        for (String text :
                List.of(runsWith("rate", 0.8771, 0.7401, 0.8856, 0.8122), runsWith("served", 1500, 1487, 1523, 1466))) {
            Series wait = output(read(text), "wait");
            assertThat(wait.replications()).isEqualTo(4);
            assertThat(Samples.notes(wait)).singleElement().asString().contains("taken for replications", "--split-by");
        }
        assertThat(output(read(runsWith("stream", 1, 2, 3)), "wait").replications())
                .isEqualTo(3);
        assertThat(output(read(runsWith("file", "a.csv", "b.csv")), "wait").notes())
                .isEmpty();
    }

    @Test
    void keepsApartRandomSettingsThatMoveTheOutput() {
        double[] rates = {0.7312, 0.2291, 0.9148, 0.4467};
        assertThat(read("run,time,wait,rate\n"
                                + lines(
                                        120,
                                        i -> 1 + i / 30 + "," + i % 30 + "," + (i % 7 + 10 * rates[i / 30]) + ","
                                                + rates[i / 30]))
                        .series())
                .hasSize(4);
    }

    @Test
    void keepsApartSettingsWhoseFirstTwoLookLikeSeeds() {
        assertThat(names(read(runsWith("beds", 41, 42, 43))))
                .containsExactly("wait (beds 41)", "wait (beds 42)", "wait (beds 43)");
        assertThat(names(read(runsWith("beds", 112, 137, 112, 137))))
                .containsExactly("wait (beds 112)", "wait (beds 137)");
    }

    @Test
    void takesBackADrawWhenFurtherRunsRepeatIt() {
        Object[] rates = {0.8771, 0.7401, 0.8856, 0.8771, 0.7401, 0.8856};
        String text = "run,time,wait,rate\n"
                + lines(24_000, i -> 1 + i / 4000 + "," + i % 4000 + "," + i % 7 + "," + rates[i / 4000]);
        byte[] file = Samples.bytes(text);
        Follower follower = new Follower("data.csv", DEFAULTS);
        List<Integer> outputs = new ArrayList<>();
        for (int size : new int[] {text.indexOf("\n4,") + 1, file.length}) {
            Optional<Dataset> data = Optional.empty();
            while (data.isEmpty()) {
                follower.feed(file, (int) follower.position(), size - (int) follower.position());
                data = follower.position() < size ? data : follower.snapshot(Follower.LastLine.WAITS);
            }
            outputs.add(data.get().series().size());
        }
        assertThat(outputs).containsExactly(1, 3);
    }

    @Test
    void refusesAWordAmongTheRowsOfANumberedRun() {
        assertThat(refusal(runsWith("x", 0, 0).replace("\n2,9,", "\n#REF!,9,"), DEFAULTS))
                .hasMessageContainingAll("line 41", "\"#REF!\"", "replication 2");
        assertThat(output(read(runsWith("x", 0, 0, 0).replace("\n2,", "\n1b,")), "wait")
                        .replications())
                .isEqualTo(3);
    }

    @Test
    void readsOneStatisticOfOneRunInEachRow() {
        assertThat(summary(read("Replication,Object Name,Data Item,Value\n"
                        + lines(
                                8,
                                i -> 1
                                        + i / 4
                                        + (i % 4 < 2 ? ",Desk," : ",Till,")
                                        + (i % 2 == 0 ? "Busy," : "Held,")
                                        + i))))
                .isEqualTo(
                        "Busy (Desk) 1x0.0 1x4.0; Held (Desk) 1x1.0 1x5.0; Busy (Till) 1x2.0 1x6.0; Held (Till) 1x3.0 1x7.0");
    }

    @Test
    void readsAGridOfSettingsWhateverItsResultsAreCalled() {
        Dataset data =
                read("nurses,doctors,LOS\n" + lines(60, i -> 2 + i / 20 + "," + (1 + i / 5 % 4) + "," + (i + 0.37)));
        assertThat(data.series()).hasSize(12).allMatch(series -> series.replications() == 5);
    }

    @Test
    void keepsShiftsThatTakeTurnsAsOneSeries() {
        List<String> shifts = List.of("early", "late", "night");
        assertThat(summary(read("throughput,shift\n" + lines(120, i -> i % 5 + "," + shifts.get(i % 3)))))
                .isEqualTo("throughput 120x2.0");
    }
}
