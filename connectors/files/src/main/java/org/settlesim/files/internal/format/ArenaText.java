package org.settlesim.files.internal.format;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.files.internal.cell.CellParser;
import org.settlesim.files.internal.cell.CellValue;
import org.settlesim.files.internal.cell.HeadRows;
import org.settlesim.files.internal.cell.Row;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.context.ReadResult;
import org.settlesim.files.internal.table.RowReader;

/** Arena's two text formats: a statistic written as text, and an export from the Output Analyzer. */
record ArenaText(ReadContext context, CellParser parser, long lastHeaderLine, ArenaRecords records)
        implements RowReader {
    private static final Pattern ANALYZER_START = Pattern.compile("(2\\d\\d) +\\d+[-/.]\\d+[-/.]\\d+\\b.*");
    private static final int ANALYZER_HEADER_LINES = 4;

    static Optional<RowReader> openStatistic(HeadRows headRows, ReadContext context) {
        return headRows.leadingRow(row -> row.text(row.first()).equalsIgnoreCase("Data item:"))
                .map(item -> {
                    Row header = headRows.leadingRow(row -> row.line() > item.line()
                                    && row.text(row.first()).equalsIgnoreCase("Time"))
                            .orElseThrow(() -> headRows.rows().size() < 8
                                    ? context.empty()
                                    : context.broken(Notes.of("arena-header-missing")));
                    ArenaRecords records =
                            new ArenaRecords(context, Notes.of("format-arena-text"), item.text(item.first() + 1), 0);
                    return new ArenaText(context, headRows.parser(), header.line(), records);
                });
    }

    static Optional<RowReader> openAnalyzerExport(HeadRows headRows, ReadContext context) {
        Matcher start = ANALYZER_START.matcher(
                headRows.rows().isEmpty() ? "" : headRows.rows().get(0).words());
        if (!start.matches()
                || (headRows.rows().size() > 1
                        && !headRows.rows().get(1).words().matches("\\d+( +\\d+)*"))) {
            return Optional.empty();
        }
        // The project and the name follow the two lines of numbers. The project may be blank, and the name a number.
        List<Row> header = headRows.rows().stream()
                .limit(ANALYZER_HEADER_LINES)
                .takeWhile(row -> !(row.width() == 2 && row.isAllNumbers() && row.line() > 2))
                .toList();
        Row last = header.get(header.size() - 1);
        ArenaRecords records = new ArenaRecords(
                context,
                Notes.of("format-arena-analyzer"),
                header.size() > 2 ? last.words() : "",
                Integer.parseInt(start.group(1)));
        return Optional.of(new ArenaText(context, headRows.parser(), last.line(), records));
    }

    @Override
    public void add(Row row) {
        if (row.line() > lastHeaderLine) {
            int first = row.first();
            if (row.width() != first + 2) {
                throw context.broken(row.line(), Notes.of("arena-not-a-pair", row.words(), row.width() > first + 2));
            }
            records.add(row.line(), number(row, first, "Time"), number(row, first + 1, "Observation"));
        }
    }

    private double number(Row row, int cell, String column) {
        if (row.isNumber(cell)) {
            return row.numbers()[cell];
        }
        CellValue value = parser.read(row.text(cell));
        if (!value.isNumber()) {
            parser.rereadIfOtherMarkFits(row.text(cell), context);
            throw context.broken(
                    row.line(), Notes.of("quoted", column), Notes.of("damaged-number", row.text(cell), "Arena"));
        }
        return value.number();
    }

    @Override
    public RowReader copy() {
        return new ArenaText(context, parser, lastHeaderLine, new ArenaRecords(records));
    }

    @Override
    public ReadResult finish() {
        return records.finish();
    }
}
