package org.settlesim.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.settlesim.files.Samples.DEFAULTS;
import static org.settlesim.files.Samples.bytes;
import static org.settlesim.files.Samples.notes;
import static org.settlesim.files.Samples.read;
import static org.settlesim.files.Samples.summary;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.settlesim.core.Source.Tool;

class WorkbooksTest {
    private static final String TYPES = "[Content_Types].xml";
    private static final String STRINGS = "xl/sharedStrings.xml";
    private static final String SCENARIOS = "wait (few) 20x10.0; wait (many) 20x30.0";

    private static byte[] workbook(Consumer<org.dhatim.fastexcel.Workbook> fill) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook workbook = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            fill.accept(workbook);
        }
        // The library stamps a workbook with the time of day, which would move every byte after it.
        return edited(
                bytes.toByteArray(),
                "docProps/core.xml",
                xml -> xml.replaceAll("\\d{4}-\\d\\d-\\d\\dT[^<]*", "2026-01-01T00:00:00Z"));
    }

    /** Packs a workbook again at a fixed time, with one part changed, or left out if the change gives null. */
    private static byte[] edited(byte[] book, String part, UnaryOperator<String> change) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = ZipFile.builder()
                        .setSeekableByteChannel(new SeekableInMemoryByteChannel(book))
                        .get();
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            assertThat(in.getEntry(part)).isNotNull();
            for (ZipArchiveEntry entry : Collections.list(in.getEntries())) {
                String xml = new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                String changed = entry.getName().equals(part) ? change.apply(xml) : xml;
                assertThat(xml.equals(changed))
                        .as("%s is unchanged", entry)
                        .isNotEqualTo(entry.getName().equals(part));
                if (changed != null) {
                    ZipEntry copy = new ZipEntry(entry.getName());
                    copy.setTimeLocal(LocalDateTime.of(2026, 1, 1, 0, 0));
                    out.putNextEntry(copy);
                    out.write(bytes(changed));
                }
            }
        }
        return bytes.toByteArray();
    }

    /** With blank text this would read as one output, with a mean of 20 that neither scenario has. */
    private static byte[] twoScenarios() throws IOException {
        return workbook(book -> {
            Worksheet sheet = book.newWorksheet("Log");
            sheet.value(0, 0, "time");
            sheet.value(0, 1, "scenario");
            sheet.value(0, 2, "wait");
            for (int i = 0; i < 40; i++) {
                sheet.value(1 + i, 0, i / 2);
                sheet.value(1 + i, 1, i % 2 == 0 ? "few" : "many");
                sheet.value(1 + i, 2, i % 2 == 0 ? 10 : 30);
            }
        });
    }

    private static void pair(Worksheet sheet, int column, String clock, String name, int rows, double value) {
        sheet.value(2, column, clock);
        sheet.value(2, column + 1, name);
        for (int i = 0; i < rows; i++) {
            sheet.value(3 + i, column, i);
            sheet.value(3 + i, column + 1, value);
        }
    }

    private static byte[] twoSheets(String first, String second) throws IOException {
        return workbook(book -> {
            pair(book.newWorksheet("Settings"), 0, "number", "seed", 3, 42);
            pair(book.newWorksheet(first), 1, "time", "wait", 20, 1);
            pair(book.newWorksheet(second), 1, "time", "wait", 20, 2);
        });
    }

    @Test
    void readsAWorkbookWithoutStyles() throws IOException {
        byte[] book = edited(twoScenarios(), "xl/styles.xml", xml -> null);
        assertThat(summary(read(book, DEFAULTS))).isEqualTo(SCENARIOS);
        book = edited(book, TYPES, xml -> xml.replaceAll("<Override[^>]*styles[^>]*>", ""));
        assertThat(summary(read(book, DEFAULTS))).isEqualTo(SCENARIOS);
    }

    @Test
    void readsAStrictWorkbookWithItsDates() throws IOException {
        UnaryOperator<String> strict = xml -> xml.replace(
                        "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
                        "http://purl.oclc.org/ooxml/officeDocument/relationships")
                .replace(
                        "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
                        "http://purl.oclc.org/ooxml/spreadsheetml/main");
        byte[] book = edited(edited(twoScenarios(), "xl/workbook.xml", strict), "xl/_rels/workbook.xml.rels", strict);
        book = edited(
                book,
                "xl/worksheets/sheet1.xml",
                xml -> Pattern.compile("<c r=\"(A\\d+)\" t=\"n\"><v>(\\d+)[.0]*</v>")
                        .matcher(strict.apply(xml))
                        .replaceAll(cell -> "<c r=\"$1\" t=\"d\"><v>2026-03-01T08:"
                                + (10 + 2 * Integer.parseInt(cell.group(2))) + ":00</v>"));
        Dataset data = read(book, DEFAULTS);
        assertThat(summary(data)).isEqualTo(SCENARIOS);
        assertThat(data.series().get(0).length().time()).hasValue(38);
    }

    @Test
    void readsCloudPairsSideBySide() throws IOException {
        Dataset data = read(
                workbook(book -> {
                    pair(book.newWorksheet("Inputs"), 1, "Name", "Value", 8, 4);
                    Worksheet sheet = book.newWorksheet("Plot");
                    sheet.value(1, 1, "Cost");
                    sheet.value(1, 3, "Delay");
                    pair(sheet, 1, "X", "Y", 5, 1);
                    pair(sheet, 3, "X", "Y", 9, 2);
                }),
                DEFAULTS);
        assertThat(summary(data)).isEqualTo("Cost 5x1.0; Delay 9x2.0");
        assertThat(data.sources().get(0).tool()).isEqualTo(Tool.ANYLOGIC);
        assertThat(notes(data)).contains("\"Inputs\"", "--sheet");
    }

    @Test
    void takesOnlyNumberedSheetsForReplications() throws IOException {
        assertThat(summary(read(twoSheets("Run 1", "Run 2"), DEFAULTS))).isEqualTo("wait 20x1.0 20x2.0");
        assertThat(summary(read(twoSheets("Today", "Plan"), DEFAULTS)))
                .isEqualTo("wait (Today) 20x1.0; wait (Plan) 20x2.0");
    }

    @Test
    void readsTheSheetThatIsAskedFor() throws IOException {
        byte[] book = twoSheets("Today", "Plan");
        assertThat(summary(read(book, DEFAULTS.withSheet("plan")))).isEqualTo("wait 20x2.0");
        assertThat(Samples.refusal(() -> read(book, DEFAULTS.withSheet("Later"))))
                .hasMessageContainingAll("--sheet", "\"Today\"");
    }

    @Test
    void readsDateCellsAndNumbersStoredAsText() throws IOException {
        Dataset data = read(
                workbook(book -> {
                    Worksheet sheet = book.newWorksheet("Log");
                    sheet.value(0, 0, "When");
                    sheet.value(0, 1, "Wait");
                    for (int i = 0; i < 3; i++) {
                        sheet.value(
                                1 + i, 0, LocalDateTime.of(2026, 3, 1, 23, 0).plusHours(i));
                        sheet.style(1 + i, 0).format("dd/mm/yyyy hh:mm").set();
                        sheet.value(1 + i, 1, i + ",5");
                    }
                }),
                DEFAULTS);
        assertThat(summary(data)).isEqualTo("Wait 3x1.5");
        assertThat(data.series().get(0).length().time()).hasValue(120);
    }

    @Test
    void refusesAWorkbookThatExpandsBeyondTheLimit() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            zip.write(new byte[70 << 20]);
        }
        assertThatThrownBy(() -> read(bytes.toByteArray(), DEFAULTS))
                .hasMessageContaining("unpacks to more than the limit");
    }

    @Test
    void findsSharedStringsThatTheContentTypesDoNotLeadTo() throws IOException {
        for (byte[] book : List.of(
                edited(twoScenarios(), TYPES, WorkbooksTest::withoutSharedStrings),
                edited(twoScenarios(), TYPES, xml -> xml.replace(STRINGS, "xl/elsewhere.xml")))) {
            assertThat(summary(read(book, DEFAULTS))).isEqualTo(SCENARIOS);
            assertThat(Preview.of(new ByteArrayInputStream(book), DEFAULTS)
                            .orElseThrow()
                            .names())
                    .containsExactly("time", "scenario", "wait");
        }
    }

    private static String withoutSharedStrings(String xml) {
        return xml.replaceAll("<[^<]*sharedStrings[^>]*>", "");
    }

    @Test
    void refusesAWorkbookWhoseSharedStringsAreLost() throws IOException {
        byte[] undeclared = edited(twoScenarios(), TYPES, WorkbooksTest::withoutSharedStrings);
        for (byte[] book : List.of(
                edited(twoScenarios(), STRINGS, xml -> null),
                edited(twoScenarios(), STRINGS, xml -> xml.replaceAll("<si>.*</si>", "")),
                edited(undeclared, "xl/_rels/workbook.xml.rels", WorkbooksTest::withoutSharedStrings))) {
            assertThatThrownBy(() -> read(book, DEFAULTS))
                    .isInstanceOf(ExportException.class)
                    .hasMessageContainingAll("\"A1\"", "missing or cut short");
            assertThat(Preview.of(new ByteArrayInputStream(book), DEFAULTS)).isEmpty();
        }
    }

    @Test
    void refusesSharedStringsThatAreCutShort() throws IOException {
        byte[] lastLeftOut =
                edited(twoScenarios(), STRINGS, xml -> xml.substring(0, xml.lastIndexOf("<si>")) + "</sst>");
        assertThatThrownBy(() -> read(lastLeftOut, DEFAULTS)).hasMessageContainingAll("\"B3\"", "missing or cut short");
        for (int tenths = 0; tenths < 10; tenths++) {
            int kept = tenths;
            byte[] book = edited(twoScenarios(), STRINGS, xml -> xml.substring(0, xml.lastIndexOf("</t>") * kept / 9));
            assertThatThrownBy(() -> read(book, DEFAULTS)).isInstanceOf(ExportException.class);
        }
    }

    @Test
    void readsTextThatReallyIsBlank() throws IOException {
        byte[] book = edited(twoScenarios(), STRINGS, xml -> xml.replace(">many<", "><"));
        assertThat(summary(read(book, DEFAULTS.withSplitBy(List.of("scenario")))))
                .isEqualTo("wait (few) 20x10.0; wait (no scenario) 20x30.0");
    }

    @Test
    void readsAWorkbookThatNeedsNoSharedStrings() throws IOException {
        byte[] book = workbook(numbers -> {
            Worksheet sheet = numbers.newWorksheet("Log");
            sheet.inlineString(0, 0, "wait");
            sheet.inlineString(0, 1, "");
            for (int i = 0; i < 20; i++) {
                sheet.value(1 + i, 0, 4);
            }
        });
        assertThat(summary(read(edited(book, STRINGS, xml -> null), DEFAULTS))).isEqualTo("wait 20x4.0");
    }

    @Test
    void readsOrRefusesEveryDamagedWorkbook() throws IOException {
        byte[] whole = twoSheets("Run 1", "Run 2");
        assertThat(twoSheets("Run 1", "Run 2")).isEqualTo(whole);
        Random random = new Random(5);
        int refused = 0;
        for (int i = 0; i < 200; i++) {
            byte[] damaged = Arrays.copyOf(whole, i % 10 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
            try {
                assertThat(summary(read(damaged, DEFAULTS))).isEqualTo("wait 20x1.0 20x2.0");
            } catch (ExportException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(20, 199);
    }
}
