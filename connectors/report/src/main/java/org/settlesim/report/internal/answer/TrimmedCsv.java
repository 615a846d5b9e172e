package org.settlesim.report.internal.answer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.settlesim.core.Analysis;
import org.settlesim.core.Results;
import org.settlesim.report.internal.CsvCells;
import org.settlesim.report.internal.Units;

/** The values after each output's cut, one to a row. Rows start with a number, so no name can pass for a comment. */
final class TrimmedCsv {
    private static final CsvCells CELLS = CsvCells.DECIMAL_POINT;

    /**
     * A number, with or without a unit, a date or a mark for none. An apostrophe would not keep it from being read as
     * one.
     */
    private static final Pattern LIKE_A_VALUE = Pattern.compile(
            "(?i)[-+$(.']*\\d[-\\d.,:/%)e ]*(\\p{L}{1,7})?|#.*|[-.?]*|n/?a|nan|null|none|[-+]?inf(inity)?|true|false");

    private TrimmedCsv() {}

    static void write(Results results, Units units, Appendable out) throws IOException {
        // A dry run, so that an output without its values is found before anything is written.
        results.outputs().forEach(output -> output.forEachKept((replication, time, value) -> {}));
        boolean clocked =
                results.outputs().stream().anyMatch(one -> one.series().hasClock());
        String clock = cell(units.labelled("time")) + ",";
        String names = results.outputs().stream().map(Analysis::name).collect(Collectors.joining());
        out.append(CsvCells.byteOrderMark(names)).append("replication," + (clocked ? clock : "") + "output,value\n");
        try {
            results.outputs().forEach(output -> rows(output, clocked, out));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static void rows(Analysis output, boolean clocked, Appendable out) {
        String name = cell(output.name());
        output.forEachKept((replication, time, value) -> {
            try {
                out.append(replication + "," + (clocked ? CELLS.number(time) + "," : "") + name + ","
                        + CELLS.number(value) + "\n");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static String cell(String name) {
        return CELLS.text(LIKE_A_VALUE.matcher(name).matches() ? "output " + name : name);
    }
}
