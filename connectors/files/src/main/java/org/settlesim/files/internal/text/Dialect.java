package org.settlesim.files.internal.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.note.Note;
import org.settlesim.files.internal.cell.CellParser;
import org.settlesim.files.internal.cell.ColumnProfile;
import org.settlesim.files.internal.cell.DecimalMarks;
import org.settlesim.files.internal.cell.HeadRows;
import org.settlesim.files.internal.cell.Row;
import org.settlesim.files.internal.cell.RowSink;
import org.settlesim.files.internal.context.Choice;
import org.settlesim.files.internal.context.Decision;
import org.settlesim.files.internal.context.Option;
import org.settlesim.files.internal.context.Option.DecimalMark;
import org.settlesim.files.internal.context.Option.Delimiter;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.context.ReadFailure;

/**
 * The delimiter and decimal mark of a text file, found by trying each on its first lines.
 *
 * @param markIsKnown false if those lines hold only whole numbers
 */
public record Dialect(Delimiter delimiter, DecimalMark mark, boolean markIsKnown) {
    public static final Choice<Dialect> KEY = Decision.guessed("dialect");

    private static final int TRIED_ROWS = 150;
    private static final int PIECE_BYTES = 4096;
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([,;|\\t]?)");

    /**
     * How well a delimiter does: the rows that it cuts into cells with a number among them, and their share of numbers.
     */
    private record Fit(int rows, double share) {}

    public static Dialect of(byte[] text, boolean ends, ReadContext context) {
        Delimiter delimiter = context.get(Option.DELIMITER);
        if (delimiter == null) {
            delimiter = findDelimiter(text, ends, context);
        }
        DecimalMark mark = context.has(Option.DECIMAL_MARK)
                ? context.get(Option.DECIMAL_MARK)
                : context.get(Decision.DECIMAL_MARK);
        if (mark == null) {
            mark = DecimalMarks.find(
                    split(text, HeadRows.MOST_ROWS, ends, new LineSplitter(context, delimiter, null)),
                    delimiter,
                    context);
        }
        DecimalMark usual = delimiter == Delimiter.SEMICOLON ? DecimalMark.COMMA : DecimalMark.POINT;
        return new Dialect(delimiter, mark == null ? usual : mark, mark != null);
    }

    public List<Row> rows(byte[] text, int most, boolean ends, ReadContext context) {
        return split(text, most, ends, new LineSplitter(context, delimiter, mark));
    }

    public Note medium() {
        boolean commas = markIsKnown && mark == DecimalMark.COMMA;
        return delimiter == Delimiter.NONE
                ? Notes.of("medium-lines", commas)
                : Notes.of("medium-delimited", Option.label(delimiter), commas);
    }

    private static List<Row> split(byte[] text, int most, boolean ends, LineSplitter splitter) {
        List<Row> rows = new ArrayList<>();
        RowSink keep = row -> rows.add(row.copy());
        for (int at = 0; at < text.length && rows.size() < most; at += PIECE_BYTES) {
            splitter.feed(text, at, Math.min(text.length, at + PIECE_BYTES), keep);
        }
        if (ends && rows.size() < most) {
            splitter.finished(keep);
        }
        return rows.subList(0, Math.min(most, rows.size()));
    }

    private static Delimiter findDelimiter(byte[] text, boolean ends, ReadContext context) {
        String start = Encodings.start(text, HeadRows.HEAD_BYTES);
        Matcher declared =
                DECLARED.matcher(start).region(start.startsWith("\u00EF\u00BB\u00BF") ? 3 : 0, start.length());
        boolean isDeclared = declared.lookingAt();
        Map<Delimiter, Fit> fits = new HashMap<>();
        for (Delimiter delimiter : Delimiter.values()) {
            char separator = QuotedLine.separator(delimiter);
            if (isDeclared && declared.group(1).equals(String.valueOf(separator))) {
                return delimiter;
            }
            if (delimiter == Delimiter.NONE || start.indexOf(separator) >= 0) {
                fits.put(delimiter, fit(tried(text, ends, delimiter, context), delimiter));
            }
        }
        Delimiter best = best(fits);
        Fit uncut = Objects.requireNonNull(fits.get(Delimiter.NONE));
        Fit cut = fits.getOrDefault(best, uncut);
        if (best != Delimiter.NONE
                && uncut.rows() >= 0.9 * cut.rows()
                && (best == Delimiter.COMMA || best == Delimiter.SPACE)) {
            return isOneColumn(tried(text, ends, best, context), best, context) ? Delimiter.NONE : best;
        }
        return best;
    }

    /** Commas and spaces also occur inside numbers and names, so they win only when the rarer marks do not. */
    private static Delimiter best(Map<Delimiter, Fit> fits) {
        int most = fits.values().stream().mapToInt(Fit::rows).max().orElse(0);
        Fit spaces = fits.getOrDefault(Delimiter.SPACE, new Fit(0, 0));
        for (Delimiter delimiter : Delimiter.values()) {
            Fit fit = fits.get(delimiter);
            if (fit != null && fit.rows() > 0 && 2 * fit.rows() >= most) {
                boolean spacesDoBetter = (delimiter == Delimiter.COMMA || delimiter == Delimiter.TAB)
                        && spaces.rows() >= fit.rows()
                        && spaces.share() > Math.max(0.9, fit.share() + 0.1);
                return spacesDoBetter ? Delimiter.SPACE : delimiter;
            }
        }
        return Delimiter.NONE;
    }

    private static List<Row> tried(byte[] text, boolean ends, Delimiter delimiter, ReadContext context) {
        try {
            return split(text, TRIED_ROWS, ends, new LineSplitter(context, delimiter, DecimalMark.POINT));
        } catch (ReadFailure e) {
            // With the wrong delimiter a line can break a rule. If it does so with every one, it does without any.
            return delimiter == Delimiter.NONE || delimiter == Delimiter.COMMA
                    ? split(text, TRIED_ROWS, false, new LineSplitter(context, delimiter, DecimalMark.POINT))
                    : List.of();
        }
    }

    private static Fit fit(List<Row> rows, Delimiter delimiter) {
        int good = 0;
        double shares = 0;
        for (Row row : rows) {
            int numbers = 0;
            int filled = 0;
            for (int cell = 0; cell < row.size(); cell++) {
                filled += row.isBlank(cell) ? 0 : 1;
                numbers += row.isNumber(cell) || CellParser.isValueWithEitherMark(row.text(cell)) ? 1 : 0;
            }
            if (numbers > 0 && (row.size() > 1 || delimiter == Delimiter.NONE)) {
                good++;
                shares += (double) numbers / filled;
            }
        }
        return new Fit(good, good == 0 ? 0 : shares / good);
    }

    /** Settles whether lines such as 12,5 are one number or two. */
    private static boolean isOneColumn(List<Row> rows, Delimiter delimiter, ReadContext context) {
        int first = 0;
        while (first < rows.size() - 1
                && !CellParser.isValueWithEitherMark(rows.get(first).text(0))) {
            first++;
        }
        if (first > 0 && !rows.get(first - 1).text(0).startsWith("#")) {
            Row header = rows.get(first - 1);
            if (header.size() == 1 || delimiter == Delimiter.COMMA) {
                return header.size() == 1 && !startsWithClock(rows.subList(first, rows.size()));
            }
        }
        List<Row> data = rows.subList(first, rows.size());
        if (data.stream().filter(row -> row.size() == 1).count() > data.size() / 10
                || data.stream().anyMatch(row -> row.size() > 1 && !row.isNumber(1) && delimiter == Delimiter.SPACE)) {
            return true;
        }
        if (delimiter == Delimiter.SPACE
                || context.get(Option.DECIMAL_MARK) == DecimalMark.POINT
                || startsWithClock(data)) {
            return false;
        }
        if (context.get(Option.DECIMAL_MARK) == DecimalMark.COMMA) {
            return true;
        }
        Row row = data.get(0);
        throw context.broken(row.line(), Notes.of("one-number-or-two", String.join(",", row.filled())));
    }

    private static boolean startsWithClock(List<Row> data) {
        double[] firsts = data.stream()
                .filter(row -> row.size() > 1 && row.isNumber(0))
                .mapToDouble(row -> row.numbers()[0])
                .toArray();
        return 10 * firsts.length >= 9 * data.size() && new ColumnProfile(firsts).ticks();
    }
}
