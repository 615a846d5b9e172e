package org.settlesim.files;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.files.internal.context.Choices;
import org.settlesim.files.internal.context.Decision;
import org.settlesim.files.internal.context.TableReading;
import org.settlesim.files.internal.context.TableReading.Role;

/**
 * All that was said and decided about a file: its format, encoding and dialect, its header, the role of each column, and how
 * its rows become replications and scenarios. Immutable, and equal to another that reads alike.
 *
 * <p>{@linkplain ReadOptions#withReading Given back}, it reads the same file in one pass. A file of another format or with
 * other columns is refused, and one whose rows contradict it, say by being out of order, is read by a revised reading.
 *
 * <pre>{@code
 * Reading reading = Exports.read(monday, options).readings().get(0);
 * Dataset alike = Exports.read(tuesday, options.withReading(reading));
 * }</pre>
 */
public final class Reading {
    private final Choices choices;

    Reading(Choices choices) {
        this.choices = choices;
    }

    /** Returns the name of each column, empty where it has none. A format that is no table has no columns. */
    public List<String> names() {
        TableReading table = choices.get(Decision.TABLE);
        return table == null ? List.of() : table.names();
    }

    /** Returns what each column is read as. */
    public List<Preview.Role> roles() {
        TableReading table = choices.get(Decision.TABLE);
        return table == null ? List.of() : Lists.generate(table.names().size(), column -> role(column, table));
    }

    private Preview.Role role(int column, TableReading table) {
        Predicate<Role> is = role -> table.in(role).contains(column);
        if (is.test(Role.VALUE)) {
            return Preview.Role.OUTPUT;
        }
        if (is.test(Role.CLOCK) || is.test(Role.TIME_OF_DAY)) {
            return Preview.Role.CLOCK;
        }
        if (is.test(Role.REPLICATION)) {
            return Preview.Role.REPLICATION;
        }
        if (!is.test(Role.KEY)) {
            return Preview.Role.UNUSED;
        }
        return is.test(Role.SETTING) || choices.all(Decision.SPLITTING).contains(column)
                ? Preview.Role.SETTING
                : Preview.Role.SPLIT;
    }

    Choices choices() {
        return choices;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Reading reading && choices.equals(reading.choices);
    }

    @Override
    public int hashCode() {
        return choices.hashCode();
    }

    /** Returns every decision, in a form that may change between releases. */
    @Override
    public String toString() {
        return choices.values().toString();
    }
}
