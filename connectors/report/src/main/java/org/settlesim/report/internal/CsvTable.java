package org.settlesim.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.settlesim.core.Interval;
import org.settlesim.core.Setting;
import org.settlesim.core.internal.text.ControlCharacters;

/** A rectangular table with one type for each column, and an empty cell for whatever is absent. */
final class CsvTable<R> {
    private static final String MONTH = "(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?"
            + "|sep(t|tember)?|oct(ober)?|nov(ember)?|dec(ember)?)";
    private static final String FIGURES = "[-+.,:/%()\\p{Sc}\\h\\d]*+";

    /** What a spreadsheet turns into a number, a date, a time, a truth value or an error, in quotes or not. */
    private static final Pattern CONVERTED = Pattern.compile("(?i)(?=.*\\d)" + FIGURES + "((" + MONTH
            + "|(?<=[\\d.])[et](?=[-+]?\\d))" + FIGURES + ")?((?<=\\d)[ap]m|(?<=\\d )[ap]m?)?"
            + "|true|false|#(n/a|[a-z/0]+[!?])|n/?a|nan|null|[-+]?inf(inity)?|\\.?");

    private final CsvCells cells;
    private final List<String> headings = new ArrayList<>();
    private final List<Function<R, String>> columns = new ArrayList<>();

    CsvTable(CsvCells cells) {
        this.cells = cells;
    }

    /** Adds a column of the user's names. One that would not stay text follows the noun, as in "scenario 1-2". */
    void name(String heading, String noun, Function<R, String> name) {
        text(heading, name.andThen(own -> isConverted(own) ? noun + " " + own : own));
    }

    /** Adds the column of a setting, whose heading is the user's name for it unless a column already has that. */
    void setting(String name, Function<R, Optional<Setting>> setting) {
        String heading = isConverted(name) ? "setting_" + name : name;
        while (headings.stream().anyMatch(cells.text(heading).strip()::equalsIgnoreCase)) {
            heading = "setting_" + heading;
        }
        add(cells.text(heading), row -> setting.apply(row).map(this::cell).orElse(""));
    }

    private String cell(Setting setting) {
        return setting.number().isPresent()
                ? cells.number(setting.number().getAsDouble())
                : cells.text(isConverted(setting.text()) ? setting.name() + " " + setting.text() : setting.text());
    }

    private static boolean isConverted(String name) {
        return CONVERTED.matcher(ControlCharacters.escaped(name).strip()).matches();
    }

    void text(String heading, Function<R, String> text) {
        add(heading, text.andThen(cells::text));
    }

    /** Adds a column of numbers, in which NaN is absent. */
    void number(String heading, ToDoubleFunction<R> number) {
        add(heading, row -> cells.number(number.applyAsDouble(row)));
    }

    /** Adds a column of 1 and 0, which unlike true and false are the same in every language. */
    void flag(String heading, Function<R, Optional<Boolean>> flag) {
        add(heading, row -> flag.apply(row).map(set -> set ? "1" : "0").orElse(""));
    }

    /** Adds a figure and its interval. One with no interval is absent: in a chart or a formula it would pass for sound. */
    void figure(String heading, String prefix, ToDoubleFunction<R> value, Function<R, Optional<Interval>> interval) {
        number(heading, row -> interval.apply(row).isPresent() ? value.applyAsDouble(row) : Double.NaN);
        number(prefix + "low", row -> interval.apply(row).map(Interval::low).orElse(Double.NaN));
        number(prefix + "high", row -> interval.apply(row).map(Interval::high).orElse(Double.NaN));
    }

    private void add(String heading, Function<R, String> column) {
        headings.add(heading);
        columns.add(column);
    }

    String write(List<R> rows) {
        StringBuilder text = new StringBuilder(String.join(cells.delimiter(), headings)).append('\n');
        for (R row : rows) {
            text.append(columns.stream()
                    .map(column -> column.apply(row))
                    .collect(Collectors.joining(cells.delimiter(), "", "\n")));
        }
        return text.toString();
    }
}
