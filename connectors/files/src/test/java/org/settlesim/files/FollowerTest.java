package org.settlesim.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.settlesim.files.Samples.DEFAULTS;
import static org.settlesim.files.Samples.bytes;
import static org.settlesim.files.Samples.fingerprint;
import static org.settlesim.files.Samples.lines;
import static org.settlesim.files.Samples.notes;
import static org.settlesim.files.Samples.read;
import static org.settlesim.files.Samples.summary;

import java.io.ByteArrayOutputStream;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.settlesim.core.Series;
import org.settlesim.files.Follower.LastLine;

class FollowerTest {
    private static final byte[] TROUBLE = bytes(",;\t \"\n\r.-e0#:/x\u001A\0");

    private static String outcome(Supplier<Dataset> reading) {
        try {
            Dataset data = reading.get();
            return fingerprint(data) + notes(data);
        } catch (ExportException e) {
            assertThat(e).hasMessageStartingWith("data.csv");
            return e.problem() + " " + e.getMessage();
        }
    }

    /** Feeds random pieces, and takes snapshots between some of them. */
    private static Dataset follow(byte[] file, Random random) {
        Follower follower = new Follower("data.csv", DEFAULTS);
        while (true) {
            int from = (int) follower.position();
            if (from == file.length) {
                Optional<Dataset> result = follower.snapshot(LastLine.COUNTS);
                if (result.isPresent()) {
                    return result.get();
                }
                continue;
            }
            follower.feed(
                    file,
                    from,
                    Math.min(file.length - from, 1 + random.nextInt(random.nextBoolean() ? 7 : 1 + file.length / 20)));
            if (random.nextInt(12) == 0) {
                catchThrowableOfType(
                        ExportException.class,
                        () -> follower.snapshot(random.nextBoolean() ? LastLine.COUNTS : LastLine.WAITS));
            }
        }
    }

    @Property(seed = "21", tries = 1)
    void givesTheSameResultForAnyPiecesAndSnapshots(@ForAll long seed) {
        Random random = new Random(seed);
        for (int rows : new int[] {60, 16_000}) {
            for (byte[] file : Samples.everyLayout(random, rows)) {
                Dataset whole = read(file, DEFAULTS);
                assertThat(whole.series().stream()
                                .mapToLong(Series::observations)
                                .sum())
                        .isBetween(rows * 95L / 100, rows + 1L);
                assertThat(outcome(() -> follow(file, random))).isEqualTo(outcome(() -> whole));
            }
        }
    }

    @Property(seed = "22", tries = 25)
    void readsOrClearlyRefusesMangledFilesWhateverThePieces(@ForAll long seed) {
        Random random = new Random(seed);
        for (byte[] clean : Samples.everyLayout(random, 4 + random.nextInt(40))) {
            byte[] file = mangled(clean, random);
            assertThat(outcome(() -> follow(file, random))).isEqualTo(outcome(() -> read(file, DEFAULTS)));
        }
    }

    private static byte[] mangled(byte[] clean, Random random) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int rarity = 1 + clean.length / (1 + random.nextInt(8));
        for (int i = 0; i < clean.length; i++) {
            switch (random.nextInt(rarity) > 0 ? -1 : random.nextInt(5)) {
                case 0 -> out.write(random.nextInt(256));
                case 1 -> out.write(TROUBLE[random.nextInt(TROUBLE.length)]);
                case 2 -> i += random.nextInt(random.nextBoolean() ? 3 : clean.length);
                case 3 -> out.write(clean, i / 2, i - i / 2);
                case 4 -> out.writeBytes(new byte[] {clean[i], TROUBLE[random.nextInt(TROUBLE.length)]});
                default -> out.write(clean[i]);
            }
        }
        return out.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 70_000})
    void countsAnUnfinishedLineOnlyWhenAskedAndForgetsItAfterwards(int rows) {
        Follower follower = new Follower("data.csv", DEFAULTS);
        byte[] start = bytes("wait\n" + "0\n".repeat(rows) + "1");
        follower.feed(start, 0, start.length);
        assertThat(follower.snapshot(LastLine.WAITS).map(Samples::summary)).hasValue("wait " + rows + "x0.0");
        Dataset early = follower.snapshot(LastLine.COUNTS).orElseThrow();
        follower.feed(bytes("2\n"), 0, 2);
        assertThat(follower.position()).isEqualTo(start.length + 2);
        assertThat(follower.snapshot(LastLine.WAITS).map(Samples::summary))
                .hasValue("wait " + (rows + 1) + "x" + (float) (12.0 / (rows + 1)));
        assertThat(summary(early)).isEqualTo("wait " + (rows + 1) + "x" + (float) (1.0 / (rows + 1)));
    }

    @Test
    void goesBackToTheStartWhenALateRowIsOutOfOrder() {
        Follower follower = new Follower("data.csv", DEFAULTS);
        byte[] start = bytes("time,wait\n" + lines(30_000, i -> i + ",1"));
        follower.feed(start, 0, start.length);
        assertThat(follower.position()).isEqualTo(start.length);
        follower.feed(bytes("29000,1\n"), 0, 8);
        assertThat(follower.position()).isZero();
    }
}
