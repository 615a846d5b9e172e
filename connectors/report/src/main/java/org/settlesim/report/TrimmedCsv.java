package org.settlesim.report;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import org.settlesim.core.Analysis;
import org.settlesim.core.Results;
import org.settlesim.core.internal.text.ControlCharacters;
import org.settlesim.report.internal.Units;

/** The values after each output's cut, one to a row. Rows start with a number, so no name can pass for a comment. */
final class TrimmedCsv {
    /** A spreadsheet set to semicolons would start a new cell after one, whatever the quotes. */
    private static final Pattern BEFORE_FORMULA =
            Pattern.compile("(^|;)(?=[\\s\\h\"]*[=+\\-@\uFF1D\uFF0B\uFF0D\uFF20])");

    /**
     * A number, with or without a unit, a date or a mark for none. An apostrophe would not keep it from being read as
     * one.
     */
    private static final Pattern LIKE_A_VALUE = Pattern.compile(
            "(?i)[-+$(.']*\\d[-\\d.,:/%)e ]*(\\p{L}{1,7})?|#.*|[-.?]*|n/?a|nan|null|none|[-+]?inf(inity)?|true|false");

    private final Results results;
    private final Appendable out;
    private final boolean clocked;

    TrimmedCsv(Results results, Appendable out) {
        this.results = results;
        this.out = out;
        this.clocked = results.outputs().stream().anyMatch(one -> one.series().hasClock());
    }

    void write() throws IOException {
        // A dry run, so that an output without its values is found before anything is written.
        results.outputs().forEach(output -> output.forEachKept((replication, time, value) -> {}));
        Units units = new Units(results.sources());
        String clock = units.isNamed() ? cell("time (" + units.clock() + ")") + "," : "time,";
        // Without the mark, Excel takes the file to be in the machine's code page.
        boolean ascii =
                results.outputs().stream().allMatch(one -> one.name().chars().allMatch(c -> c < 128));
        out.append(ascii ? "" : "\uFEFF").append("replication," + (clocked ? clock : "") + "output,value\n");
        try {
            results.outputs().forEach(this::rows);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private void rows(Analysis output) {
        String name = cell(output.name());
        output.forEachKept((replication, time, value) -> {
            try {
                out.append(replication + "," + (clocked ? number(time) + "," : "") + name + "," + number(value) + "\n");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static String cell(String name) {
        String label = ControlCharacters.escaped(LIKE_A_VALUE.matcher(name).matches() ? "output " + name : name);
        String text = BEFORE_FORMULA.matcher(label).replaceAll("$1'");
        return text.chars().anyMatch(c -> ",;|\"".indexOf(c) >= 0) ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    /** Gives the shortest digits that read back exactly, which Double.toString does only from JDK 19 on. */
    private static String number(double value) {
        if (Double.isNaN(value)) {
            return "";
        }
        boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
        return whole ? Long.toString((long) value) : NumberOutput.toString(value, true);
    }
}
