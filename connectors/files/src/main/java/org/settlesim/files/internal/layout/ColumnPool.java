package org.settlesim.files.internal.layout;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.note.Note;
import org.settlesim.files.internal.context.ReadContext;

/** A table's columns while they are being given their parts: which are still free, and why some were left out. */
final class ColumnPool {
    private final List<Column> columns;
    private final ReadContext context;
    private final Set<Column> taken = new HashSet<>();
    private final Map<Column, Note> leftOut = new TreeMap<>(Comparator.comparingInt(Column::index));

    ColumnPool(List<Column> columns, ReadContext context) {
        this.columns = columns;
        this.context = context;
    }

    List<Column> all() {
        return columns;
    }

    List<Column> free(Predicate<Column> test) {
        return columns.stream()
                .filter(column -> !taken.contains(column) && test.test(column))
                .toList();
    }

    boolean isFree(Column column) {
        return !taken.contains(column);
    }

    void take(Column column) {
        taken.add(column);
        leftOut.remove(column);
    }

    void leaveOut(Column column, Note reason) {
        taken.add(column);
        leftOut.put(column, reason);
    }

    Map<Column, Note> leftOut() {
        return leftOut;
    }

    Optional<Column> named(String name) {
        return ColumnNames.find(name, names()).stream().mapToObj(columns::get).findFirst();
    }

    /** Takes the column that an option names. */
    Column given(String option, String name) {
        Column column =
                named(name).orElseThrow(() -> context.broken(Notes.of("no-such-column", name, option, names())));
        take(column);
        return column;
    }

    private List<String> names() {
        return columns.stream().map(Column::name).toList();
    }
}
