package org.settlesim.files.internal.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.note.Note;
import org.settlesim.files.internal.cell.CellValue;
import org.settlesim.files.internal.cell.ColumnProfile;
import org.settlesim.files.internal.cell.HeadRows;
import org.settlesim.files.internal.context.NamedDuration;
import org.settlesim.files.internal.context.Overrides;
import org.settlesim.files.internal.context.ReadContext;

/** Decides what each column of a table is: clock, replication, name of an output, id or value. Options come first. */
public final class ColumnRoles {
    private static final int LONG_BLOCK = HeadRows.MOST_ROWS / 2;

    private final List<Column> columns;
    private final boolean named;
    private final ReadContext context;
    private final Overrides options;
    private final AmbiguityChecks ambiguities;
    private final ColumnPool pool;
    private final TimeRoles times;

    private final @Nullable Column replication;
    private final List<Column> keys = new ArrayList<>();
    private final Set<Column> settings = new HashSet<>();
    private final List<Column> ids = new ArrayList<>();
    private final Set<Column> trailing = new HashSet<>();
    private final boolean listsRuns;
    private boolean valuesAreReplications;
    private final List<Column> values;

    /** @param whole whether the columns hold all the table's rows */
    ColumnRoles(List<Column> columns, boolean named, boolean whole, ReadContext context) {
        this.columns = columns;
        this.named = named;
        this.context = context;
        this.options = context.options();
        this.ambiguities = new AmbiguityChecks(context);
        this.pool = new ColumnPool(columns, context);
        this.times = new TimeRoles(pool, named, context);
        List<Column> chosen = options.values().stream()
                .map(name -> pool.given("value", name))
                .distinct()
                .toList();
        Column givenClock = givenUnlessNone("time", options.time());
        if (!options.splitBy().stream().allMatch(Overrides::isNone)) {
            options.splitBy().forEach(name -> keys.add(pool.given("split-by", name)));
        }
        Column givenReplication = givenUnlessNone("replication", options.replication());
        findSettings();
        this.replication = options.replication() == null ? findReplication() : givenReplication;
        free(column -> context.hints().splittingColumns.contains(column.index()) && column.isNumeric())
                .forEach(pool::take);
        findIds();
        this.listsRuns = findRunSettings(chosen, whole);
        if (listsRuns) {
            times.findNone();
        } else {
            times.find(
                    options.time() == null ? BehaviorSpaceColumns.step(columns).orElse(null) : givenClock,
                    chosen,
                    ids,
                    columns.stream()
                            .filter(column -> column.equals(replication) || holdsScenarios(column))
                            .toList());
            ids.removeAll(clocks());
        }
        this.values = chosen.isEmpty() ? findValues() : chosen;
        if (options.splitBy().isEmpty()) {
            findKeys();
        }
        if (chosen.isEmpty() && !derivesOutputs()) {
            ambiguities.requireMeasurements(
                    values,
                    clocks().isEmpty() ? null : clocks().get(0),
                    times.readings(),
                    columns.stream().anyMatch(Column::isText));
        }
    }

    private @Nullable Column givenUnlessNone(String option, @Nullable String name) {
        return name == null || Overrides.isNone(name) ? null : pool.given(option, name);
    }

    private List<Column> free(Predicate<Column> test) {
        return pool.free(test);
    }

    /** Takes the settings that the format declares, and those that an earlier pass found. */
    private void findSettings() {
        List<Column> declared = BehaviorSpaceColumns.settings(columns);
        free(column -> declared.contains(column) && BehaviorSpaceColumns.repeatsRuns(column))
                .forEach(column -> pool.leaveOut(column, Notes.of("unused-id")));
        free(column -> context.hints().perRunColumns.contains(column.index()))
                .forEach(column -> pool.leaveOut(column, Notes.of("unused-per-run")));
        free(column -> declared.contains(column) || context.hints().sweptColumns.contains(column.index()))
                .forEach(this::takeSetting);
    }

    private void takeSetting(Column column) {
        pool.leaveOut(column, Notes.of("unused-setting"));
        settings.add(column);
    }

    /** Returns whether the rows are end-of-run results. */
    private boolean findRunSettings(List<Column> chosen, boolean whole) {
        if (!named || options.time() != null || Overrides.isNone(options.replication())) {
            return false;
        }
        List<Column> known = columns.stream()
                .filter(column -> keys.contains(column)
                        || (options.splitBy().isEmpty()
                                && (holdsScenarios(column)
                                        || (column.isText()
                                                && column.is(ColumnNames.SUBJECT)
                                                && !column.identifiesEntities()))))
                .toList();
        List<Column> rest = columns.stream()
                .filter(column -> chosen.contains(column) || (pool.isFree(column) && !known.contains(column)))
                .toList();
        Optional<List<Column>> found = RunTable.settings(rest, known, ids, replication, whole, context);
        if (found.isPresent()) {
            free(column -> column.index() == 0 && !column.isNamed())
                    .forEach(column -> pool.leaveOut(column, Notes.of("unused-id")));
            free(found.get()::contains).forEach(this::takeSetting);
        }
        return found.isPresent();
    }

    private @Nullable Column findReplication() {
        List<Column> found = new ArrayList<>();
        for (Pattern name : List.of(ColumnNames.REPLICATION, ColumnNames.RUN)) {
            found.addAll(free(column -> column.is(name) && (column.isWhole() || column.isText())));
        }
        found.addAll(free(column -> column.is(ColumnNames.ITERATION)
                && column.isWhole()
                && column.profile().comesInBlocks()
                && found.isEmpty()));
        if (!named && columns.size() >= 3 && columns.get(1).profile().ticks()) {
            found.addAll(free(column -> column.index() == 0
                    && column.isWhole()
                    && column.profile().comesInBlocks()
                    && column.profile().low() <= 1));
        }
        if (!named && columns.size() == 2 && options.time() == null && pool.isFree(columns.get(0))) {
            ColumnProfile first = columns.get(0).profile();
            if (first.low() == 1 && first.high() == 1 && columns.get(0).filled() >= LONG_BLOCK) {
                found.add(columns.get(0));
            } else if (first.low() <= 1 && first.risesByOne() && first.climbs() && first.seldomChanges()) {
                throw ambiguities.clockOrRuns(columns.get(0));
            }
        }
        found.addAll(free(column -> found.isEmpty() && column.index() == context.hints().replicationColumn));
        found.stream().skip(1).forEach(other -> pool.leaveOut(other, Notes.of("unused-id")));
        found.stream().limit(1).forEach(pool::take);
        return found.isEmpty() ? null : found.get(0);
    }

    private void findIds() {
        for (Column column : free(Column::isWhole)) {
            ColumnProfile profile = column.profile();
            boolean counter = named
                    && (column.is(ColumnNames.COUNTER)
                            || (column.index() == 0
                                    && ColumnNames.squashed(column.name()).matches("|column1")));
            boolean beforeClock = !named
                    && column.index() == 0
                    && columns.size() >= 3
                    && profile.counts()
                    && columns.get(1).profile().ticks();
            boolean besideY = ColumnNames.squashed(column.name()).equals("x") && hasY();
            if (column.is(ColumnNames.ID)
                    || ColumnNames.endsInId(column.name())
                    || column.is(ColumnNames.RUN)
                    || column.is(ColumnNames.REPLICATION)
                    || beforeClock
                    || repeatsSetting(column)
                    || (counter
                            && !besideY
                            && (profile.ticks()
                                    || (replication != null
                                            && profile.risesByOne()
                                            && profile.climbs()
                                            && !column.isConstantWithin(replication))
                                    || 10 * profile.distinct() > 9 * column.filled()
                                    || (column.is(ColumnNames.ENTITY) && profile.driftsUp())))) {
                ids.add(column);
            }
        }
        if (!options.values().isEmpty()
                || !free(column -> column.isNumeric() && !ids.contains(column)).isEmpty()
                || free(column -> column.isQuantity() && !column.isNumeric()).size() > 1
                || ids.stream().allMatch(id -> id.is(ColumnNames.ID))) {
            ids.forEach(id -> pool.leaveOut(id, Notes.of("unused-id")));
        } else {
            ids.clear();
        }
        free(column -> column.isNumeric()
                        && isScenario(column)
                        && options.splitBy().isEmpty())
                .forEach(pool::take);
    }

    /** Where runs are numbered on and move in steps, as Mesa's do, an iteration is a repeat of the same settings. */
    private boolean repeatsSetting(Column column) {
        return column.is(ColumnNames.ITERATION)
                && replication != null
                && replication.is(ColumnNames.RUN)
                && columns.stream().anyMatch(other -> other.is(ColumnNames.STEP))
                && column.isConstantWithin(replication);
    }

    private boolean hasY() {
        return columns.stream()
                .anyMatch(column -> ColumnNames.squashed(column.name()).equals("y"));
    }

    private boolean isScenario(Column column) {
        return !column.equals(replication)
                && (column.isText() || column.isWhole() || FractionalScenarios.areIn(column, columns))
                && (column.is(ColumnNames.SCENARIO)
                        || (column.is(ColumnNames.ITERATION)
                                && replication != null
                                && !repeatsSetting(column)
                                && column.profile().comesInBlocks())
                        || (column.is(ColumnNames.PLACE) && 5 * column.distinctLabels() <= column.filled()));
    }

    private List<Column> findValues() {
        free(column -> column.type() == CellValue.Type.INFINITE)
                .forEach(column -> pool.leaveOut(column, Notes.of("unused-infinite")));
        free(column -> column.type() == CellValue.Type.DATE)
                .forEach(column -> pool.leaveOut(column, Notes.of("unused-dates")));
        int last = columns.stream()
                .filter(column -> column.filled() > 0)
                .mapToInt(Column::index)
                .max()
                .orElse(0);
        // Lines that end with a separator have an empty last cell.
        free(column -> !named && column.index() > last).forEach(trailing::add);
        Predicate<Column> isValue = column -> !trailing.contains(column)
                && !column.isText()
                && !context.hints().textColumns.contains(column.index())
                && (column.isNamed() || !named || !column.isSparse());
        if (derivesOutputs()
                || !free(column -> column.isNumeric() && !column.holdsCodes()).isEmpty()) {
            free(Column::holdsCodes).forEach(column -> pool.leaveOut(column, Notes.of("unused-codes")));
        }
        if (!listsRuns) {
            HelperColumns helpers = new HelperColumns(free(isValue));
            helpers.found().forEach(pool::leaveOut);
            valuesAreReplications = helpers.showsReplications();
        }
        return free(isValue);
    }

    private void findKeys() {
        boolean oneAnyValue = values.size() == 1 && values.get(0).is(ColumnNames.ANY_VALUE);
        boolean sharedClock = !clocks().isEmpty()
                && !clocks().get(0).name().matches("(?i)\\W*step\\W*")
                && clocks().get(0).profile().oftenTies();
        for (Column column : columns) {
            if (values.contains(column)
                    || column.equals(replication)
                    || clocks().contains(column)
                    || (values.isEmpty() && durations().isEmpty() && !holdsScenarios(column))) {
                continue;
            }
            boolean label = column.isText()
                    && !column.isSparse()
                    && !column.identifiesEntities()
                    && (listsRuns ? 2 : 3) * column.distinctLabels() <= Math.max(3, column.filled());
            boolean bare = !named && values.size() == 1;
            if (settings.contains(column)) {
                keys.add(column);
            } else if (isScenario(column)
                    || context.hints().splittingColumns.contains(column.index())
                    || (listsRuns && oneAnyValue && label && column.distinctLabels() > 1)
                    || (label
                            && (column.is(ColumnNames.SUBJECT)
                                    || (keys.isEmpty()
                                            && (oneAnyValue
                                                    || bare
                                                    || (sharedClock && !column.comesInStretches())))))) {
                keys.add(column);
                pool.leftOut().remove(column);
            }
        }
    }

    /** Returns whether a column's labels are those of scenarios, rather than of parts of one model. */
    public boolean holdsScenarios(Column column) {
        return settings.contains(column)
                || context.hints().splittingColumns.contains(column.index())
                || (keys.contains(column) && column.is(ColumnNames.SCENARIO))
                || (isScenario(column) && !column.is(ColumnNames.PLACE));
    }

    /** Returns whether a column holds a setting of the model that was found by its values or its place. */
    public boolean isSetting(Column column) {
        return settings.contains(column);
    }

    /** Returns whether the format says which columns are settings. */
    public boolean declaresSettings() {
        return BehaviorSpaceColumns.step(columns).isPresent();
    }

    /** Returns whether each row holds the results of a whole run. */
    public boolean listsRuns() {
        return listsRuns;
    }

    boolean valuesAreReplications() {
        return valuesAreReplications;
    }

    public Durations durations() {
        return times.durations();
    }

    public @Nullable EventLog eventLog() {
        return times.eventLog();
    }

    /** Returns the durations between events that the user named. */
    public List<NamedDuration> givenPairs() {
        return times.givenPairs();
    }

    public boolean derivesOutputs() {
        return !durations().isEmpty() || eventLog() != null;
    }

    boolean hasIds() {
        return !ids.isEmpty();
    }

    /** Returns the columns that have no part but that of an output or a remark. */
    public List<Column> unassigned() {
        return free(column -> !keys.contains(column) && !column.isSparse());
    }

    public @Nullable Column replication() {
        return replication;
    }

    /** Returns the columns whose names each make an output of their own. */
    public List<Column> keys() {
        return keys;
    }

    public List<Column> clocks() {
        return times.clocks();
    }

    public @Nullable Column timeOfDay() {
        return times.timeOfDay();
    }

    public List<Column> values() {
        return values;
    }

    /** Returns an id that rises through a replication, whose return to the start shows the next one. */
    Optional<Column> counter() {
        return ids.stream()
                .filter(id -> id.profile().driftsUp() && id.profile().distinct() >= 10)
                .findFirst();
    }

    /** Returns the numeric columns that may yet turn out to hold a setting of the model rather than an output. */
    public List<Column> possibleSettings() {
        boolean fallsOnlyToRestart =
                clocks().stream().allMatch(clock -> clock.profile().climbs())
                        && counter().map(id -> id.profile().climbs()).orElse(true);
        List<Column> still = free(column ->
                column.isNumeric() && !column.isSparse() && column.profile().seldomChanges());
        return fallsOnlyToRestart && !listsRuns && (derivesOutputs() || !still.containsAll(values)) ? still : List.of();
    }

    /** Returns the text columns that play no part. */
    public List<Column> unusedText() {
        return free(column -> (column.isText() || context.hints().textColumns.contains(column.index()))
                && !keys.contains(column)
                && (column.isNamed() || !named || !column.isSparse()));
    }

    /** Returns the columns beside a table that have no name and little in them. */
    public List<Column> margins() {
        return free(column -> trailing.contains(column) || (named && !column.isNamed() && column.isSparse()));
    }

    /** Returns the other columns that play no part, with what they are. */
    public Map<Column, Note> leftOut() {
        return pool.leftOut();
    }
}
