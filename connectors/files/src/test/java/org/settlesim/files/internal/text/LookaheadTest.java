package org.settlesim.files.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.settlesim.files.internal.cell.Row;
import org.settlesim.files.internal.cell.RowSink;
import org.settlesim.files.internal.context.Choices;
import org.settlesim.files.internal.context.Option.DecimalMark;
import org.settlesim.files.internal.context.Option.Delimiter;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.context.ReadFailure;

/** Holds scanning in chunks, with any help from other threads, to one scan from start to end. */
class LookaheadTest {
    private static final ReadContext CONTEXT = new ReadContext("data.csv", Choices.NONE);
    private static final int NO_CHUNKS = 1 << 24;
    private static final List<Executor> HELPERS = List.of(never -> {}, Runnable::run, ForkJoinPool.commonPool());
    private static final List<String> TROUBLE = List.of(
            "\"",
            "\"\"",
            "\"a\nb\"",
            "\n",
            "\r",
            "\r\n",
            " ",
            "\t",
            ",",
            ";",
            ".",
            "-",
            "+",
            "e5",
            "/",
            ":",
            "x",
            "\u00B5",
            "\u00FF",
            "\u00C3\u00A9",
            "\u001A",
            "\u00EF\u00BB\u00BF");

    private static String digits(Random random, int most) {
        return random.ints(1 + random.nextInt(most), 0, 10)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining());
    }

    private static byte[] text(Random random, char separator, char mark) {
        String ending = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
        int width = 1 + random.nextInt(4);
        int longest = 1 + random.nextInt(random.nextBoolean() ? 9 : 20);
        StringBuilder text = new StringBuilder();
        for (int cell = 1; cell <= 150 * width; cell++) {
            text.append(random.nextInt(4) == 0 ? "-" : "")
                    .append(digits(random, longest))
                    .append(random.nextBoolean() ? mark + digits(random, longest) : "")
                    .append(cell % width == 0 ? ending : separator);
        }
        for (int left = random.nextInt(1 << random.nextInt(9)); left > 0; left--) {
            text.insert(random.nextInt(text.length()), TROUBLE.get(random.nextInt(TROUBLE.size())));
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private static List<Object> outcome(byte[] text, int firstPiece, LineSplitter splitter) {
        List<Object> seen = new ArrayList<>();
        RowSink keep = row -> seen.add(row.line() + ": " + cells(row));
        try {
            splitter.feed(text, 0, firstPiece, keep);
            splitter.feed(text, firstPiece, text.length, keep);
            LineSplitter done = splitter.finished(keep);
            seen.addAll(List.of(done.sawCodePage(), done.sawEndMark()));
        } catch (ReadFailure e) {
            seen.add(e.getMessage());
        }
        return seen;
    }

    private static String cells(Row row) {
        return Arrays.toString(IntStream.range(0, row.size())
                .mapToObj(i -> row.isNumber(i) ? Double.toHexString(row.numbers()[i]) : "'" + row.text(i) + "'")
                .toArray());
    }

    @Property(seed = "44", tries = 600)
    void givesTheRowsLinesAndErrorsOfOneScan(@ForAll long seed) {
        Random random = new Random(seed);
        Delimiter delimiter = Delimiter.values()[random.nextInt(Delimiter.values().length)];
        DecimalMark mark = DecimalMark.values()[random.nextInt(2)];
        byte[] text = text(random, QuotedLine.separator(delimiter), mark == DecimalMark.COMMA ? ',' : '.');
        RowScanner fresh = new RowScanner(CONTEXT, delimiter, mark, new BitSet());
        List<Object> expected = outcome(text, 0, new LineSplitter(CONTEXT, fresh.twin(), Runnable::run, NO_CHUNKS));
        for (Executor helper : HELPERS) {
            LineSplitter splitter = new LineSplitter(CONTEXT, fresh.twin(), helper, 1 + random.nextInt(200));
            assertThat(outcome(text, random.nextInt(text.length), splitter)).isEqualTo(expected);
        }
    }
}
