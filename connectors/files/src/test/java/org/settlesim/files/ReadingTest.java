package org.settlesim.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.settlesim.files.Samples.DEFAULTS;
import static org.settlesim.files.Samples.bytes;
import static org.settlesim.files.Samples.fingerprint;
import static org.settlesim.files.Samples.lines;
import static org.settlesim.files.Samples.notes;
import static org.settlesim.files.Samples.read;
import static org.settlesim.files.Samples.refusal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.settlesim.core.Series;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.files.Follower.LastLine;
import org.settlesim.files.MadeUpTable.Visit;
import org.settlesim.files.Preview.Role;

class ReadingTest {
    /** More than the head of a file holds, so that some guesses are revised by later rows. */
    private static final int LONG = 14_000;

    private static String sweep(Random random, int rows) {
        int each = rows / 8;
        return "run,servers,load,time,wait\n"
                + lines(
                        8 * each,
                        i -> (1 + i / each) + "," + (2 + i / each / 4) + "," + (i / each / 2 % 2 == 0 ? "0.6" : "0.8")
                                + "," + i % each + "," + random.nextInt(1000) / 8.0);
    }

    private static String entities(Random random, int rows) {
        MadeUpTable table = new MadeUpTable(random);
        table.column("id", "customer");
        table.column("arrival", "arrive_time");
        table.column("start", "service_start");
        table.column("departure", "end_time");
        MadeUpTable.queue(random, rows, 0.7)
                .forEach(visit ->
                        table.row(visit.id(), visit.arrival(), visit.start(), visit.id() % 20 == 3 ? "" : visit.end()));
        return table.shuffled();
    }

    private static String events(Random random, int rows) {
        MadeUpTable table = new MadeUpTable(random);
        table.column("entity", "patient");
        table.column("event", "activity");
        table.column("time", "timestamp");
        for (Visit visit : MadeUpTable.queue(random, rows / 3, 0.7)) {
            table.row(visit.id(), "arrive", visit.arrival());
            table.row(visit.id(), visit.id() > 1000 ? "triage" : "start", visit.start());
            table.row(visit.id(), "depart", visit.end());
        }
        return table.shuffled();
    }

    private static byte[] workbook(Random random) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("about").value(0, 0, "A model");
            for (String name : List.of("sorted", "unsorted")) {
                Worksheet sheet = book.newWorksheet(name);
                sheet.value(0, 0, "time");
                sheet.value(0, 1, "wait");
                for (int row = 1; row <= 100; row++) {
                    sheet.value(row, 0, name.equals("unsorted") && row == 70 ? 60.5 : row);
                    sheet.value(row, 1, random.nextInt(100) / 4.0);
                }
            }
        }
        return bytes.toByteArray();
    }

    private static List<byte[]> shapes(Random random, int rows) throws IOException {
        List<byte[]> files = new ArrayList<>(Samples.everyLayout(random, rows));
        IntFunction<Double> value = any -> random.nextInt(1000) / 8.0;
        Stream.of(
                        sweep(random, rows),
                        entities(random, rows),
                        events(random, rows),
                        "rep,time,wait\n" + lines(rows, i -> 1 + i % 3 + "," + i / 3 + "," + value.apply(i)),
                        "time\twait\n" + lines(rows, i -> i + "\t" + random.nextInt(90) + (i < rows - 9 ? "" : ",25")),
                        "time,wait,remark\n"
                                + lines(rows, i -> i + "," + value.apply(i) + (i == rows - 9 ? ",late" : ",")),
                        "time,wait\n"
                                + lines(rows, i -> i + "," + (i == 20 ? -1 : i == rows - 9 ? -2.5 : value.apply(i))),
                        "policy,rep,mean_wait\n"
                                + lines(20, i -> (i < 10 ? "fifo," : "lifo,") + (1 + i % 10) + "," + value.apply(i)))
                .map(Samples::bytes)
                .forEach(files::add);
        files.add(workbook(random));
        return files;
    }

    private static String everything(Dataset data) {
        return fingerprint(data)
                + notes(data)
                + data.series().stream().map(Series::notes).toList()
                + settings(data)
                + data.preview();
    }

    private static List<String> settings(Dataset data) {
        return data.scenarios().stream().map(one -> one.name() + one.settings()).toList();
    }

    /** Feeds each byte once, and returns nothing if the follower asks for any again. */
    private static Optional<Dataset> inOnePass(byte[] file, ReadOptions options) {
        Follower follower = new Follower("data.csv", options);
        follower.feed(file, 0, file.length);
        return follower.position() == file.length ? follower.snapshot(LastLine.COUNTS) : Optional.empty();
    }

    @Property(tries = 6, seed = "22")
    void readingWithWhatWasGuessedEqualsGuessingAndTakesOnePass(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        for (byte[] file : shapes(random, random.nextBoolean() ? LONG : 400 + 8 * random.nextInt(100))) {
            Dataset guessed = read(file, DEFAULTS);
            for (Reading reading : guessed.readings()) {
                Dataset told = inOnePass(file, DEFAULTS.withReading(reading)).orElseThrow();
                assertThat(everything(told)).isEqualTo(everything(guessed));
                // A pass that was repeated out of sight, over the head or a sheet, would have revised the reading.
                assertThat(told.readings()).isEqualTo(guessed.readings()).hasSameHashCodeAs(guessed.readings());
            }
        }
    }

    @Test
    void guessingNeedsMorePassesOverManyOfThoseFiles() throws IOException {
        assertThat(shapes(new Random(1), LONG))
                .filteredOn(file -> inOnePass(file, DEFAULTS).isEmpty())
                .hasSizeGreaterThan(4);
    }

    @Test
    void aReadingIsObeyedWhereAGuessWouldDiffer() {
        String ambiguous = "time\twait\n" + lines(30, i -> i + "\t1,25" + (1 + i % 9));
        Reading commas = read("time\twait\n" + lines(30, i -> i + "\t1," + i % 7))
                .readings()
                .get(0);
        assertThat(refusal(ambiguous, DEFAULTS)).hasMessageContaining("--decimal");
        assertThat(MadeUpTable.mean(
                        read(ambiguous, DEFAULTS.withReading(commas)).series().get(0)))
                .isBetween(1.25, 1.26);

        Reading clocked =
                read("a,b\n" + lines(30, i -> i + "," + i * 7 % 5)).readings().get(0);
        String still = "a,b\n" + lines(30, i -> i / 10 + "," + i * 7 % 5);
        assertThat(read(still).readings().get(0).roles()).containsExactly(Role.OUTPUT, Role.OUTPUT);
        assertThat(read(still, DEFAULTS.withReading(clocked)).readings().get(0).roles())
                .containsExactly(Role.CLOCK, Role.OUTPUT);
    }

    @Test
    void aReadingIsRevisedByRowsThatContradictItAndRefusesAnotherKindOfFile() {
        String rows = lines(50, i -> i + "," + i * 7 % 5);
        Reading reading = read("time,wait\n" + rows).readings().get(0);
        ReadOptions told = DEFAULTS.withReading(reading);
        Dataset unsorted = read("time,wait\n" + rows + "30.5,1\n", told);
        assertThat(notes(unsorted)).contains("Sorted the rows");
        assertThat(unsorted.readings()).doesNotContain(reading);
        assertThat(refusal("wait,time\n" + rows, told)).hasMessageContaining("other columns");
        assertThat(refusal(() -> read(Samples.arenaBinary(201, 0, 1, 1, 2), told)))
                .hasMessageContaining("another format");
    }

    @Test
    void anOptionEditsAReadingAndKeepsItsOtherOptions() {
        String sweep = sweep(new Random(2), 400);
        ReadOptions unclocked = DEFAULTS.withTime("none").withIgnored(List.of("time"));
        Reading reading = read(sweep, unclocked).readings().get(0);
        assertThat(read(sweep, DEFAULTS.withReading(reading).withSettings(List.of("servers")))
                        .readings())
                .isEqualTo(
                        read(sweep, unclocked.withSettings(List.of("servers"))).readings())
                .doesNotContain(reading);
    }

    @Test
    void thePreviewIsOfTheWholeFile() throws IOException {
        byte[] sweep = bytes(sweep(new Random(3), 8 * LONG));
        Preview preview = Preview.of(new ByteArrayInputStream(sweep), DEFAULTS).orElseThrow();
        assertThat(preview.roles())
                .containsExactly(Role.REPLICATION, Role.SETTING, Role.SETTING, Role.CLOCK, Role.OUTPUT);
        assertThat(read(sweep, DEFAULTS).preview()).contains(preview);
    }

    @Test
    void aRefusalKeepsItsPlaceApartFromItsCause() {
        ExportException cell = (ExportException)
                refusal("time,wait\n1,2\n2,3\n3,oops\n4,5\n", DEFAULTS).getCause();
        assertThat(cell.note().figures()).startsWith("data.csv").last().isEqualTo(Notes.of("cell-no-number", "oops"));
        assertThat(cell.reason().text()).startsWith("line 4, column \"wait\": \"oops\" is not a number");
        assertThat(cell).hasMessageContaining("withMissing");
        assertThat(((ExportException) refusal("", DEFAULTS).getCause()).reason().code())
                .isEqualTo("no-values");
    }
}
