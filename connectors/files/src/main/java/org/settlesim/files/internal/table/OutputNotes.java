package org.settlesim.files.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.settlesim.core.Series;
import org.settlesim.files.internal.context.Phrases;
import org.settlesim.files.internal.context.RereadHints;
import org.settlesim.files.internal.layout.Column;
import org.settlesim.files.internal.layout.ColumnRoles;
import org.settlesim.files.internal.layout.EventLog;
import org.settlesim.files.internal.layout.SettingValues;
import org.settlesim.files.internal.layout.TableLayout;

/** Words the guesses that change an output's answer, which belong beside it and not only at the foot. */
final class OutputNotes {
    private OutputNotes() {}

    /** @param marked whether a negative number was taken for "no value" */
    static Series of(
            Series series,
            OutputBuilder output,
            boolean marked,
            OutputNames names,
            TableLayout layout,
            RereadHints hints) {
        List<String> notes = new ArrayList<>();
        ColumnRoles roles = layout.roles();
        if (marked) {
            notes.add("-1 or -999 was taken to mean no value; if it is a real one, give --missing NA.");
        }
        if (!names.settings().isEmpty() && series.replications() == 1 && !roles.declaresSettings()) {
            notes.add("Runs that differ in "
                    + Phrases.listed(
                            names.settings().stream().map(Column::quotedName).toList())
                    + " were kept apart as scenarios; if they are replications, give --split-by none.");
        }
        List<String> pooled = layout.columns().stream()
                .filter(column -> hints.perRunColumns.contains(column.index()) && SettingValues.mayBeSetting(column))
                .map(Column::quotedName)
                .toList();
        if (!pooled.isEmpty() && series.replications() > 1) {
            notes.add("Runs that differ in " + Phrases.listed(pooled)
                    + " were taken for replications; if they are scenarios, name the setting with --split-by.");
        }
        if (roles.listsRuns() && roles.replication() == null) {
            notes.add(
                    "Each row was taken for the result of a whole run; if the rows follow each other in time, give --time none.");
        }
        EventLog log = roles.eventLog();
        if (output.column() == null
                && log != null
                && !log.routes().possibleExits().isEmpty()
                && output.name().endsWith(" in system")) {
            notes.add("No event says that an entity leaves, so one whose last event is "
                    + Phrases.quoted(log.routes().possibleExits()).replace("\" and \"", "\" or \"")
                    + " was taken to leave then. If such entities are still waiting, this is too low.");
        }
        roles.durations().differences().stream()
                .filter(one -> output.column() == null
                        && one.name().equals(output.name())
                        && !one.given()
                        && !one.start().isNamed())
                .forEach(one ->
                        notes.add("This is " + one.formula() + ", which look like times; --duration names another."));
        Series noted = series;
        for (String note : notes) {
            noted = noted.withNote(note);
        }
        return noted;
    }
}
