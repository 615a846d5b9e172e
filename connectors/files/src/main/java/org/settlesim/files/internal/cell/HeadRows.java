package org.settlesim.files.internal.cell;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.note.Note;
import org.settlesim.files.internal.context.Option.Delimiter;

/**
 * The first rows of a text file or sheet that are not blank, from which its format and layout are recognised.
 *
 * @param medium what they came from, such as "comma-separated text"
 * @param delimiter null for a sheet
 * @param whole whether there are no more rows
 */
public record HeadRows(
        List<Row> rows,
        CellParser parser,
        Note medium,
        @Nullable Delimiter delimiter,
        boolean whole) {
    /** The format is chosen from a head of this many bytes, doubled until it holds enough lines. */
    public static final int HEAD_BYTES = 1 << 17;

    public static final int MOST_ROWS = 2000;

    /** Titles, settings and the header are looked for in this many rows. */
    public static final int MOST_LEADING_ROWS = 300;

    /** Returns the first of the leading rows that passes the test. */
    public Optional<Row> leadingRow(Predicate<Row> test) {
        return rows.stream().limit(MOST_LEADING_ROWS).filter(test).findFirst();
    }
}
