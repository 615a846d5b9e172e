package org.settlesim.files.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.files.internal.cell.CellParser;
import org.settlesim.files.internal.cell.DecimalMarks;
import org.settlesim.files.internal.cell.HeadRows;
import org.settlesim.files.internal.cell.Row;
import org.settlesim.files.internal.context.Choice;
import org.settlesim.files.internal.context.Choices;
import org.settlesim.files.internal.context.Decision;
import org.settlesim.files.internal.context.NormalForms;
import org.settlesim.files.internal.context.Option;
import org.settlesim.files.internal.context.Option.DecimalMark;
import org.settlesim.files.internal.context.Option.Delimiter;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.context.ReadFailure;
import org.settlesim.files.internal.context.ReadFailure.Problem;
import org.settlesim.files.internal.context.ReadResult;
import org.settlesim.files.internal.context.ReadSource;
import org.settlesim.files.internal.context.Revision;
import org.settlesim.files.internal.layout.ColumnNames;
import org.settlesim.files.internal.table.RowReader;
import org.settlesim.files.internal.workbook.OpenWorkbook;
import org.settlesim.files.internal.workbook.SheetRows;

/** Chooses the sheets of a workbook that hold series, and reads each as a table. */
public final class Sheets {
    /** Beside a sheet several times as long, one with fewer rows than this holds settings or a summary. */
    private static final int SHORT_ROWS = 50;

    private static final Pattern NUMBERED =
            Pattern.compile("(sheet|tabelle|feuil|hoja|run|rep|replication|trial|seed)?\\d+");

    private record Candidate(SheetRows rows, HeadRows headRows) {}

    private Sheets() {}

    public static ReadResult read(byte[] bytes, ReadContext context) throws IOException {
        try (OpenWorkbook workbook = OpenWorkbook.of(bytes, context)) {
            List<Sheet> all = workbook.sheets();
            List<Candidate> candidates = new ArrayList<>();
            for (Sheet sheet : wanted(all, context)) {
                SheetRows rows = workbook.rows(sheet);
                candidates.add(new Candidate(rows, headRows(rows, context)));
            }
            Map<String, ReadResult> read = readEach(chosen(candidates, context), context);
            List<String> skipped = all.stream()
                    .map(Sheet::getName)
                    .filter(name -> !read.containsKey(name))
                    .toList();
            ReadResult data = withAllReadings(ReadResult.join(keptApart(read)), read);
            return skipped.isEmpty() || context.has(Option.SHEET)
                    ? data
                    : data.withNote(Notes.of("sheets-left-out", skipped));
        }
    }

    private static ReadResult withAllReadings(ReadResult data, Map<String, ReadResult> sheets) {
        Map<String, Choices> readings = sheets.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(
                        Map.Entry::getKey,
                        sheet -> sheet.getValue().origins().get(0).reading()));
        return new ReadResult(
                data.outputs(),
                data.origins().stream()
                        .map(one -> new ReadSource(
                                one.source(), one.reading().with(Decision.SHEETS, readings), one.firstRows()))
                        .toList());
    }

    /** Returns the first rows of the one sheet that would be read, or nothing if there are several or it is damaged. */
    public static Optional<HeadRows> soleSheet(byte[] bytes, ReadContext context) {
        try (OpenWorkbook workbook = OpenWorkbook.of(bytes, context)) {
            List<Sheet> wanted = wanted(workbook.sheets(), context);
            return wanted.size() == 1 ? Optional.of(headRows(workbook.rows(wanted.get(0)), context)) : Optional.empty();
        } catch (IOException | RuntimeException e) {
            // Reading the whole workbook says what is wrong with it.
            return Optional.empty();
        }
    }

    private static List<Sheet> wanted(List<Sheet> all, ReadContext context) {
        String wanted = context.get(Option.SHEET);
        if (wanted == null) {
            return all.stream()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .toList();
        }
        List<String> names = all.stream().map(Sheet::getName).toList();
        return List.of(all.get(ColumnNames.find(wanted, names)
                .orElseThrow(() -> context.broken(Notes.of("no-such-sheet", wanted, names)))));
    }

    private static HeadRows headRows(SheetRows sheet, ReadContext context) {
        List<Row> rows = new ArrayList<>();
        sheet.read(HeadRows.MOST_ROWS, row -> rows.add(row.copy()));
        DecimalMark mark = context.get(Option.DECIMAL_MARK);
        if (mark == null) {
            // Only numbers that were stored as text have a mark.
            mark = DecimalMarks.find(rows, Delimiter.TAB, context);
        }
        CellParser parser =
                new CellParser(Objects.requireNonNullElse(mark, DecimalMark.POINT), true, context.all(Option.MISSING));
        return new HeadRows(rows, parser, Notes.of("medium-workbook"), null, rows.size() < HeadRows.MOST_ROWS);
    }

    /** Returns the sheets that the reading states, or else those that seem to hold series. */
    private static List<Candidate> chosen(List<Candidate> sheets, ReadContext context) {
        Map<String, Choices> stated = context.get(Decision.SHEETS);
        if (stated != null) {
            List<Candidate> found = sheets.stream()
                    .filter(sheet -> stated.containsKey(sheet.rows().name()))
                    .toList();
            if (found.size() < stated.size()) {
                throw context.misfit();
            }
            return found;
        }
        boolean anyPairs = sheets.stream().anyMatch(sheet -> AnyLogicTables.holdsPairs(sheet.headRows()));
        int longest = sheets.stream().mapToInt(Sheets::numericRows).max().orElse(0);
        return sheets.stream()
                .filter(sheet -> AnyLogicTables.holdsPairs(sheet.headRows())
                        || numericRows(sheet) >= SHORT_ROWS
                        || (!anyPairs && 3 * numericRows(sheet) >= longest))
                .toList();
    }

    private static int numericRows(Candidate sheet) {
        CellParser parser = sheet.headRows().parser();
        return (int) sheet.headRows().rows().stream()
                .filter(row -> IntStream.range(0, row.size())
                        .anyMatch(cell -> parser.read(row, cell).isQuantity()))
                .count();
    }

    private static ReadContext context(String sheet, ReadContext workbook) {
        Choices stated = Objects.requireNonNullElse(workbook.get(Decision.SHEETS), Map.<String, Choices>of())
                .get(sheet);
        Choices reading = stated == null
                ? workbook.reading()
                : workbook.reading()
                        .without(Choice.Origin.HEAD, Choice.Origin.ROWS)
                        .with(stated);
        return workbook.withReading(reading).at(sheet, Notes.of("word-row"));
    }

    private static Map<String, ReadResult> readEach(List<Candidate> sheets, ReadContext workbook) {
        Map<String, ReadResult> read = new LinkedHashMap<>();
        ReadFailure refusal = workbook.empty();
        for (Candidate sheet : sheets) {
            String name = sheet.rows().name();
            try {
                read.put(name, Revision.settle(context(name, workbook), pass -> {
                    RowReader reader = Formats.open(sheet.headRows(), pass);
                    sheet.rows().read(Long.MAX_VALUE, reader::add);
                    reader.end();
                    return reader.finish();
                }));
            } catch (ReadFailure e) {
                if (e.problem() == Problem.BROKEN) {
                    throw sheets.size() == 1 ? e : e.withFault(Notes.of("in-one-of-the-sheets", e.fault()));
                }
                refusal = e;
            }
        }
        if (read.isEmpty()) {
            throw refusal;
        }
        return read;
    }

    /** Sheets with the same outputs are replications if they are only numbered, and otherwise may be scenarios. */
    private static List<ReadResult> keptApart(Map<String, ReadResult> sheets) {
        List<String> names = sheets.values().stream()
                .flatMap(data -> data.outputs().stream())
                .map(one -> NormalForms.key(one.series().name()))
                .toList();
        boolean numbered = sheets.keySet().stream()
                .allMatch(name -> NUMBERED.matcher(ColumnNames.squashed(name)).matches());
        if (numbered || new HashSet<>(names).size() == names.size()) {
            return List.copyOf(sheets.values());
        }
        List<ReadResult> renamed = new ArrayList<>();
        sheets.forEach((sheet, data) -> renamed.add(new ReadResult(
                data.outputs().stream().map(one -> one.inScenario(sheet)).toList(), data.origins())));
        return renamed;
    }
}
