package org.settlesim.files.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.settlesim.files.internal.cell.RowSink;
import org.settlesim.files.internal.context.Choices;
import org.settlesim.files.internal.context.Option.DecimalMark;
import org.settlesim.files.internal.context.Option.Delimiter;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.context.ReadFailure;

/** Holds the fast path to commons-csv for syntax, and to the JDK for numbers. */
class LineSplitterTest {
    private static final List<String> FRAGMENTS = List.of(
            "1",
            "25",
            "0",
            "007",
            ".",
            "-",
            "+",
            "e",
            "E-3",
            "x",
            " ",
            "\"",
            "\"\"",
            ",",
            ";",
            "\t",
            "\n",
            "\r\n",
            "\r",
            "\u00E9",
            "9007199254740993");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private static List<List<Object>> split(String text, Delimiter delimiter, Random random) {
        List<List<Object>> rows = new ArrayList<>();
        RowSink keep = row -> rows.add(IntStream.range(0, row.size())
                .<Object>mapToObj(i -> row.isNumber(i) ? row.numbers()[i] : row.text(i))
                .toList());
        feed(text, delimiter, random, keep);
        return rows;
    }

    private static void feed(String text, Delimiter delimiter, Random random, RowSink keep) {
        LineSplitter splitter =
                new LineSplitter(new ReadContext("data.csv", Choices.NONE), delimiter, DecimalMark.POINT);
        byte[] content = text.getBytes(StandardCharsets.UTF_8);
        for (int at = 0; at < content.length; ) {
            int next = Math.min(content.length, at + 1 + random.nextInt(30));
            splitter.feed(content, at, next, keep);
            at = next;
        }
        splitter.finished(keep);
    }

    private static List<List<Object>> reference(String text, Delimiter delimiter) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(QuotedLine.separator(delimiter))
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            return parser.stream()
                    .map(record -> record.stream().map(LineSplitterTest::cell).toList())
                    .filter(cells -> !cells.stream().allMatch(""::equals))
                    .toList();
        }
    }

    private static Object cell(String text) {
        String bare = text.replaceAll("\\A[ \t]+|[ \t]+\\z", "");
        return NUMBER.matcher(bare).matches() && Math.abs(Double.parseDouble(bare)) <= 1e100
                ? (Object) Double.parseDouble(bare)
                : text.strip();
    }

    @Property(seed = "31", tries = 5000)
    void splitsAsCommonsCsvDoes(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Delimiter delimiter =
                List.of(Delimiter.COMMA, Delimiter.SEMICOLON, Delimiter.TAB).get(random.nextInt(3));
        String text = random.ints(random.nextInt(40), 0, FRAGMENTS.size() + 5)
                .mapToObj(
                        i -> i < FRAGMENTS.size() ? FRAGMENTS.get(i) : String.valueOf(QuotedLine.separator(delimiter)))
                .collect(Collectors.joining());
        List<List<Object>> expected;
        try {
            expected = reference(text, delimiter);
        } catch (UncheckedIOException unclosedQuote) {
            assertThatThrownBy(() -> split(text, delimiter, random)).isInstanceOf(ReadFailure.class);
            return;
        }
        assertThat(split(text, delimiter, random)).as(text).isEqualTo(expected);
    }

    @Property(seed = "33", tries = 500)
    void countsTheLinesInsideQuotedCells(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> endings = List.of("\n", "\r\n", "\r");
        List<String> inside = List.of("x", "1", ",", " ", "\"\"", "\n", "\r\n", "\r");
        StringBuilder text = new StringBuilder();
        List<Long> expected = new ArrayList<>();
        for (int row = 0; row < 20; row++) {
            expected.add(1 + text.toString().lines().count());
            text.append(row);
            for (int cell = 0; cell < 2; cell++) {
                text.append(",\"");
                random.ints(random.nextInt(6), 0, inside.size()).forEach(i -> text.append(inside.get(i)));
                // Text after the quote sends the row to commons-csv, when some of its breaks are already counted.
                text.append(List.of("\"", "\"", "\"  ", "\"x", "\" x").get(random.nextInt(5)));
            }
            text.append(endings.get(random.nextInt(3)));
        }
        List<Long> lines = new ArrayList<>();
        feed(text.toString(), Delimiter.COMMA, random, row -> lines.add(row.line()));

        assertThat(lines).isEqualTo(expected);
        assertThat(split(text.toString(), Delimiter.COMMA, random))
                .isEqualTo(reference(text.toString(), Delimiter.COMMA));
    }

    @Property(seed = "32", tries = 300)
    void readsNumbersToTheSameBitAsTheJdk(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String text = IntStream.range(0, 100)
                .mapToObj(i -> {
                    double number = random.nextGaussian() * Math.pow(10, random.nextInt(30) - 15);
                    return String.format(
                            Locale.ROOT,
                            "%s,%." + random.nextInt(22) + "f,%." + random.nextInt(18) + "e,%d",
                            number,
                            number,
                            number,
                            random.nextLong() >> random.nextInt(64));
                })
                .collect(Collectors.joining("\n", "", "\n"));
        assertThat(split(text, Delimiter.COMMA, random)).isEqualTo(reference(text, Delimiter.COMMA));
    }
}
