package org.settlesim.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.settlesim.files.Samples.DEFAULTS;
import static org.settlesim.files.Samples.lines;
import static org.settlesim.files.Samples.notes;
import static org.settlesim.files.Samples.read;
import static org.settlesim.files.Samples.refusal;
import static org.settlesim.files.Samples.summary;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.settlesim.core.Series;
import org.settlesim.core.Setting;

class SettingsTest {
    private static final ReadOptions BOTH = DEFAULTS.withSettings(List.of("servers", "rule"));
    private static final ReadOptions SERVERS = DEFAULTS.withSettings(List.of("servers"));

    private static List<String> settings(Dataset data) {
        return data.scenarios().stream()
                .map(one -> one.name() + " " + one.settings())
                .toList();
    }

    /** Four scenarios of three runs. Each wait is ten times the servers, and 1 more under lifo, on average. */
    private static List<String> rows(int each) {
        return lines(12 * each, i -> {
                    int scenario = i / each / 3;
                    int run = i / each % 3;
                    double wait =
                            10 * (2 + scenario / 2) + scenario % 2 + (run - 1) / 4.0 + (each == 1 ? 0 : i % 2 - 0.5);
                    return (run + 1) + "," + (2 + scenario / 2) + (scenario % 2 == 0 ? ",fifo," : ",lifo,")
                            + (each == 1 ? "" : i % each + ",") + wait;
                })
                .lines()
                .collect(Collectors.toList());
    }

    private static String table(int each, List<String> rows) {
        return (each == 1 ? "run,servers,rule,wait\n" : "run,servers,rule,time,wait\n") + String.join("\n", rows);
    }

    @Property(tries = 30, seed = "5")
    void namedSettingsMakeTheScenariosInAnyOrderOfRows(@ForAll long seed, @ForAll boolean endOfRun) {
        int each = endOfRun ? 1 : 40;
        List<String> rows = rows(each);
        Collections.shuffle(rows, new Random(seed));
        Dataset data = read(table(each, rows), BOTH);
        assertThat(data.scenarios()).hasSize(4).allSatisfy(scenario -> {
            double servers = scenario.settings().get(0).number().orElseThrow();
            Series wait = scenario.outputs().get(0);
            assertThat(scenario.outputs()).hasSize(1);
            assertThat(wait.replications()).isEqualTo(3);
            assertThat(MadeUpTable.mean(wait))
                    .isCloseTo(
                            10 * servers + (scenario.settings().get(1).text().equals("lifo") ? 1 : 0),
                            Offset.offset(1e-9));
        });
    }

    @Test
    void aSettingThatWasNotNamedIsNeverPooledSilently() {
        assertThat(refusal(table(1, rows(1)), SERVERS)).hasMessageContainingAll("--setting \"rule\"", "--ignore");
        assertThat(refusal(table(40, rows(40)), SERVERS)).hasMessageContaining("starts again within one replication");
        String numberedOn = "run,servers,buffer,time,wait\n"
                + lines(
                        160,
                        i -> 1 + i / 40 + "," + (2 + i / 80) + "," + (5 + i / 40 % 2) + "," + i % 40 + "," + i * 7 % 5);
        Dataset data = read(numberedOn, SERVERS);
        assertThat(settings(data)).containsExactly("servers=2 [servers=2]", "servers=3 [servers=3]");
        assertThat(Samples.notes(data.series().get(0)))
                .singleElement()
                .asString()
                .contains("\"buffer\"", "--setting");
    }

    @Test
    void aNamedSettingKeepsFilesApart() {
        IntFunction<Dataset> file =
                servers -> read("servers,time,wait\n" + lines(40, i -> servers + "," + i + "," + i * 7 % 5), SERVERS);
        assertThat(settings(Dataset.join(List.of(file.apply(2), file.apply(3), file.apply(2)))))
                .containsExactly("servers=2 [servers=2]", "servers=3 [servers=3]");
    }

    @Test
    void guessedSettingsAreValuesAndALabelIsNone() {
        String commas = "run;load;time;wait\n"
                + lines(80, i -> 1 + i / 40 + (i < 40 ? ";0,5;" : ";0,75;") + i % 40 + ";" + i * 7 % 5 + ",5");
        assertThat(settings(read(commas))).containsExactly("load=0.5 [load=0.5]", "load=0.75 [load=0.75]");
        String labelled =
                "scenario,time,wait\n" + lines(80, i -> (i < 40 ? "old," : "new,") + i % 40 + "," + i * 7 % 5);
        assertThat(settings(read(labelled))).containsExactly("old []", "new []");
        String jaamSim = "Scenario\tReplication\t[Pool].Capacity\tmean wait\n"
                + lines(8, i -> 1 + i / 4 + "\t" + (1 + i % 4) + "\t" + (5 + i / 4) + "\t" + (1.37 + i));
        assertThat(settings(read(jaamSim))).containsExactly("1 [[Pool].Capacity=5]", "2 [[Pool].Capacity=6]");
        String omnet =
                "version 3\nrun a\nattr configname Shop\nitervar load 0.5\nitervar rule \"\\\"fifo\\\"\"\nvector 0 net.q wait TV\n0 1 2\n0 2 3\n";
        assertThat(read(omnet).scenarios().get(0).settings())
                .containsExactly(Setting.of("load", "0.5"), Setting.of("rule", "fifo"));
    }

    @Test
    void splittingByANumberMakesScenariosOnlyIfItHoldsThroughARun() {
        ReadOptions split = DEFAULTS.withSplitBy(List.of("size"));
        IntFunction<String> table = block -> "time,size,wait\n"
                + lines(80, i -> i % (block > 1 ? block : 80) + "," + (1 + i / block % 2) + "," + i * 7 % 5);
        assertThat(settings(read(table.apply(40), split))).containsExactly("size=1 [size=1]", "size=2 [size=2]");
        assertThat(settings(read(table.apply(1), split))).containsExactly("data.csv []");
    }

    @Test
    void ignoringAColumnChangesNothingElse() {
        MadeUpTable table = new MadeUpTable(new Random(4));
        List.of("arrival", "start", "departure", "wait", "cost").forEach(table::column);
        MadeUpTable.queue(new Random(4), 200, 0.7)
                .forEach(visit -> table.row(
                        visit.arrival(),
                        visit.start(),
                        visit.end(),
                        visit.start() - visit.arrival(),
                        visit.id() * 7 % 5));
        String text = table.inOrder();
        assertThat(MadeUpTable.names(read(text))).containsExactly("wait", "cost", "time in system", "number in system");
        Dataset without = read(text, DEFAULTS.withIgnored(List.of("wait")));
        assertThat(summary(read(text))).endsWith(summary(without));
        assertThat(MadeUpTable.names(without)).containsExactly("cost", "time in system", "number in system");
        assertThat(notes(without)).contains("\"wait\" (ignored)");
    }

    @Test
    void anIgnoredColumnPlaysNoPartAndMayHoldAnything() {
        String text = "run,time,cost,wait\n"
                + lines(40, i -> 1 + i / 20 + "," + i + "," + (i == 30 ? "oops" : i % 3) + "," + i % 2);
        assertThat(summary(read(text, DEFAULTS.withIgnored(List.of("cost"))))).isEqualTo("wait 20x0.5 20x0.5");
        Dataset bare = read(text, DEFAULTS.withIgnored(List.of("run", "time", "3")));
        assertThat(summary(bare)).isEqualTo("wait 40x0.5");
        assertThat(bare.series().get(0).hasClock()).isFalse();
    }

    @Test
    void optionsThatCannotBeObeyedAreRefused() {
        String text = table(40, rows(40));
        assertThat(refusal(text, BOTH.withIgnored(List.of("2"))))
                .hasMessageContaining("\"servers\" is named by both --ignore and --setting");
        assertThat(refusal(text, BOTH.withValues(List.of("servers"))))
                .hasMessageContaining("both --value and --setting");
        assertThat(refusal(text, BOTH.withTime("time").withIgnored(List.of("time"))))
                .hasMessageContaining("both --ignore and --time");
        assertThat(refusal(text, BOTH.withDuration("gap", "time", "wait").withIgnored(List.of("wait"))))
                .hasMessageContaining("both --duration and --ignore");
        assertThat(refusal(text, DEFAULTS.withSettings(List.of("tills"))))
                .hasMessageContainingAll("no column \"tills\"", "--setting");
        assertThat(refusal(text, DEFAULTS.withIgnored(List.of("tills"))))
                .hasMessageContainingAll("no column \"tills\"", "--ignore");
        assertThat(refusal(Samples.arenaText("0,1\n1,2\n"), SERVERS))
                .hasMessageContaining("no columns. Leave out --setting");
        assertThat(refusal("vector 0 net.q wait TV\n0 1 2\n", DEFAULTS.withIgnored(List.of("wait"))))
                .hasMessageContaining("Leave out --ignore");
    }

    @Property(tries = 30, seed = "6")
    void anUnnamedSettingIsNamedInACautionInAnyOrderOfRows(@ForAll long seed, @ForAll boolean endOfRun) {
        int each = endOfRun ? 1 : 40;
        List<String> rows = rows(each);
        Collections.shuffle(rows, new Random(seed));
        for (String named : List.of("servers", "rule")) {
            String other = named.equals("rule") ? "servers" : "rule";
            String text = table(each, rows).replaceAll("(?m)^(run|\\d),", endOfRun ? "" : "$1,");
            assertThat(read(text, DEFAULTS.withSettings(List.of(named))).series())
                    .isNotEmpty()
                    .allSatisfy(series ->
                            assertThat(Samples.notes(series).toString()).contains('"' + other + '"', "--setting"));
        }
        assertThat(read(table(each, rows), DEFAULTS.withSplitBy(List.of("servers")))
                        .series())
                .isNotEmpty()
                .allSatisfy(
                        series -> assertThat(Samples.notes(series).toString()).contains("--split-by \"rule\""));
    }

    @Test
    void anUnnamedSettingThatChangesAfterTheFirstRowsIsNamedInACaution() {
        for (List<String> levels : List.of(List.of("5", "10"), List.of("fifo", "lifo"))) {
            String numbered = "run,servers,other,time,wait\n"
                    + lines(
                            10_000,
                            i -> 1 + i / 2500 + "," + (2 + i / 5000) + "," + levels.get(i / 2500 % 2) + "," + i % 2500
                                    + "," + i * 7 % 31);
            for (String text : List.of(numbered, numbered.replaceAll("(?m)^(run|\\d),", ""))) {
                assertThat(read(text, SERVERS).series())
                        .hasSize(2)
                        .allSatisfy(series -> assertThat(Samples.notes(series))
                                .singleElement()
                                .asString()
                                .contains("\"other\"", "--setting"));
            }
        }
    }

    @Test
    void aColumnThatTheNamedSettingsFixBringsNoCaution() {
        String text = "servers,cost,wait\n" + lines(12, i -> 2 + i % 2 + "," + (50 + i % 2 * 25) + "," + (1.37 + i));
        assertThat(read(text, SERVERS).series())
                .isNotEmpty()
                .allSatisfy(
                        series -> assertThat(Samples.notes(series).toString()).doesNotContain("cost"));
    }

    @Test
    void aBlankSettingIsRefused() {
        String merged = "servers,run,wait\n"
                + lines(8, i -> (i % 4 == 0 ? 2 + i / 4 : "") + "," + (1 + i % 4) + "," + (1.37 + i));
        assertThat(refusal(merged, SERVERS)).hasMessageContaining("line 3, column \"servers\": the setting is blank");
    }

    @Test
    void aSettingMayBeCalledAsATotalIs() {
        String text =
                "rule,run,wait\nfifo,1,1.25\nfifo,2,1.75\nmin,1,2.25\nmin,2,2.75\nmax,1,3.25\nmax,2,3.75\nMean,,2.5\n";
        assertThat(read(text, DEFAULTS.withSettings(List.of("rule"))).series())
                .extracting(MadeUpTable::mean)
                .containsExactly(1.5, 2.5, 3.5);
    }

    @Test
    void oneOddCellDoesNotPoolTheRunsOfASweep() {
        for (String first : List.of("\uFF10.\uFF15", "NaN", "")) {
            String text = "run,load,time,wait\n"
                    + lines(
                            160,
                            i -> 1 + i / 40 + "," + (i == 0 ? first : i < 80 ? "0.5" : "0.75") + "," + i % 40 + ","
                                    + (i / 80 * 10 + i * 7 % 5));
            assertThat(read(text).series())
                    .filteredOn(series -> series.observations() > 1)
                    .extracting(Series::name, Series::replications)
                    .containsExactly(tuple("wait (load 0.5)", 2), tuple("wait (load 0.75)", 2));
        }
    }

    @Test
    void aRowOfDashesDoesNotHideASweep() {
        List<String> rows = rows(1);
        rows.add(0, "-,-,,");
        assertThat(summary(read(table(1, rows)))).isEqualTo(summary(read(table(1, rows(1)))));
        assertThat(read(table(1, rows)).scenarios()).hasSize(4);
    }
}
