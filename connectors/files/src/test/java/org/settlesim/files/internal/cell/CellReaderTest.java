package org.settlesim.files.internal.cell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.settlesim.files.internal.context.Option.DateOrder;
import org.settlesim.files.internal.context.Option.DecimalMark;

/** Holds the reading of cells by their shape to the patterns of {@link CellParser}. */
class CellReaderTest {
    private static final List<String> USUAL = List.of(
            "2026-03-04",
            "2026/3/4 5:06",
            "2024-02-29T23:59:59.250+01:00",
            "2026-03-04T05:06:07Z",
            "2026-03-04 05:06:07,5 UTC-0330",
            "2026-Mar-04 05:06",
            "04.03.2026 05:06:07",
            "3/4/26 12:06:07 AM",
            "11/12/2026 1:06\u202Fp.m.",
            "04-Mar-2026",
            "March 4, 2026 05:06",
            "Wed, 4 Mar 2026 05:06:07 GMT",
            "Thu Feb 24 08:00:00 CET 2022",
            "Sun Jul  3 18:10:20 CEST 2022",
            "Sun Jul 03 18:10:20 2022",
            "1:30",
            "123:30:15.125",
            "2 days, 01:02:03",
            "1.02:03:04",
            "12.5 min",
            "12.441234567891234[min]",
            "1.0E-4[h]",
            "1.5D+02",
            "-0.00%",
            "1,234.50",
            "$1,234,567.25",
            "(1,234.50)",
            "12.5-",
            "\u221212.5",
            "1\u00A0234.5 \u20AC",
            "'125",
            "123456789012345678901234 kg",
            "NA",
            "true");
    private static final List<String> ODD = List.of(
            "5[m2]",
            "1\u00B2",
            "\uFF11\uFF12.5",
            "1\u00B2[m2]",
            "1.#INF",
            "-1.#IND",
            "1e99%",
            "0:00:01.1234567890123456789");
    private static final String MARKS = "0019 .,:-/+eTZ%'";

    private static Row row(String text) {
        Row row = new Row();
        row.add(text);
        return row;
    }

    private static String edited(String text, Random random) {
        StringBuilder edited = new StringBuilder(text);
        for (int edits = random.nextInt(3); edits > 0 && !edited.isEmpty(); edits--) {
            int at = random.nextInt(edited.length());
            String mark = random.nextInt(3) == 0 ? "" : "" + MARKS.charAt(random.nextInt(MARKS.length()));
            edited.replace(at, at + random.nextInt(2), mark);
        }
        return edited.toString();
    }

    private static String withOtherDigits(String text, Random random) {
        char[] chars = text.toCharArray();
        int oneIn = 1 + random.nextInt(6);
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] >= '0' && chars[i] <= '9' && random.nextInt(oneIn) == 0) {
                chars[i] = (char) ('0' + random.nextInt(random.nextBoolean() ? 3 : 10));
            }
        }
        return new String(chars);
    }

    private static void assertAgrees(CellReader reader, CellParser parser, String text) {
        CellValue expected = parser.read(text);
        assertThat(reader.read(row(text), 0)).as(text).isEqualTo(expected);
        for (DateOrder order : DateOrder.values()) {
            assertThat(reader.read(row(text), 0, order))
                    .as(text)
                    .isEqualTo(expected.type() == CellValue.Type.DATE ? Timestamps.read(text, order) : expected);
        }
    }

    @Property(seed = "41", tries = 2000)
    void readsAsTheParserDoes(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> examples = random.nextInt(8) == 0 ? ODD : USUAL;
        String example = edited(examples.get(random.nextInt(examples.size())), random);
        if (random.nextInt(4) == 0) {
            example = example.replace('.', '\0').replace(',', '.').replace('\0', ',');
        }
        List<String> missing = random.nextInt(4) == 0 ? List.of(example, "0") : List.of();
        CellParser parser = new CellParser(DecimalMark.values()[random.nextInt(2)], true, missing);
        CellReader reader = new CellReader(parser);
        for (int i = 0; i < 20; i++) {
            assertAgrees(reader, parser, withOtherDigits(example, random));
        }
    }

    @Test
    void readsTheUsualSpellingsByTheirShape() {
        CellReader reader = new CellReader(CellParser.POINT);
        assertThat(USUAL)
                .allSatisfy(text ->
                        assertThat(reader.byShape(text, DateOrder.DAY_FIRST)).isEqualTo(CellParser.POINT.read(text)));
    }

    @Test
    void goesOnWhenThereAreMoreShapesThanItKeeps() {
        CellReader reader = new CellReader(CellParser.POINT);
        for (int i = 0; i < 3000; i++) {
            assertAgrees(reader, CellParser.POINT, i % 7 + ".5[" + (char) ('\u4E00' + i) + "]");
        }
    }
}
