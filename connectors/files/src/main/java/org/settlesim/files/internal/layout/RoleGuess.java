package org.settlesim.files.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.note.Note;
import org.settlesim.files.internal.cell.CellValue;
import org.settlesim.files.internal.cell.ColumnProfile;
import org.settlesim.files.internal.cell.HeadRows;
import org.settlesim.files.internal.context.Choice;
import org.settlesim.files.internal.context.Decision;
import org.settlesim.files.internal.context.Option;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.context.ReadFailure;
import org.settlesim.files.internal.context.TableReading;
import org.settlesim.files.internal.context.TableReading.Role;

/** Decides what each column of a table is: clock, replication, name of an output, id or value. Options come first. */
final class RoleGuess {
    private static final int LONG_BLOCK = HeadRows.MOST_ROWS / 2;

    private final List<Column> columns;
    private final boolean named;
    private final ReadContext context;
    private final AmbiguityChecks ambiguities;
    private final ColumnPool pool;
    private final TimeRoles times;

    private final @Nullable Column replication;
    private final List<Column> keys = new ArrayList<>();
    private final List<Column> ignored;
    private final List<Column> givenSettings;
    private final Set<Column> pooled = new HashSet<>();
    private final Set<Column> settings = new HashSet<>();
    private final List<Column> ids = new ArrayList<>();
    private final Set<Column> trailing = new HashSet<>();
    private final boolean listsRuns;
    private boolean valuesAreReplications;
    private final List<Column> values;

    /** @param whole whether the columns hold all the table's rows */
    static TableReading of(TableHeader header, List<Column> columns, boolean whole, ReadContext context) {
        if (context.has(Option.IGNORED)) {
            // What the other columns are taken for may rest on an ignored one, so that is hidden only if it has to be.
            try {
                RoleGuess unchanged = new RoleGuess(columns, header.hasNames(), whole, false, context);
                if (unchanged.ignored.stream().noneMatch(unchanged::shapesTable)) {
                    return unchanged.reading(header);
                }
            } catch (ReadFailure refused) {
                // The ignored column may be the cause. If not, the same refusal follows.
            }
        }
        return new RoleGuess(columns, header.hasNames(), whole, true, context).reading(header);
    }

    private RoleGuess(List<Column> columns, boolean named, boolean whole, boolean hidesIgnored, ReadContext context) {
        this.columns = columns;
        this.named = named;
        this.context = context;
        this.ambiguities = new AmbiguityChecks(context);
        this.pool = new ColumnPool(columns, context);
        this.times = new TimeRoles(pool, named, context);
        this.ignored = context.all(Option.IGNORED).stream()
                .map(name -> pool.claim(Option.IGNORED, name))
                .toList();
        if (hidesIgnored) {
            ignored.forEach(pool::hide);
        }
        List<Column> chosen = pool.given(Option.VALUES);
        Column givenClock = givenUnlessNone(Option.TIME);
        if (!context.all(Option.SPLIT_BY).stream().allMatch(Option::isNone)) {
            keys.addAll(pool.given(Option.SPLIT_BY));
        }
        Column givenReplication = givenUnlessNone(Option.REPLICATION);
        this.givenSettings = pool.given(Option.SETTINGS);
        findSettings();
        this.replication = !context.has(Option.REPLICATION) ? findReplication() : givenReplication;
        free(column -> context.includes(Decision.SPLITTING, column.index()) && column.isNumeric())
                .forEach(pool::take);
        free(column -> !givenSettings.isEmpty() && looksLikeScenario(column) && !column.is(ColumnNames.PLACE))
                .forEach(this::takeSetting);
        findIds();
        this.listsRuns = findRunSettings(chosen, whole);
        if (listsRuns) {
            times.findNone();
        } else {
            Optional<Column> step = BehaviorSpaceColumns.step(columns).filter(column -> !pool.isHidden(column));
            times.find(
                    context.has(Option.TIME) ? givenClock : step.orElse(null),
                    chosen,
                    ids,
                    columns.stream()
                            .filter(column -> column.equals(replication) || holdsScenarios(column))
                            .toList());
            ids.removeAll(clocks());
        }
        this.values = chosen.isEmpty() ? findValues() : chosen;
        if (!context.has(Option.SPLIT_BY)) {
            findKeys();
        }
        keys.addAll(givenSettings);
        if (chosen.isEmpty() && !derivesOutputs()) {
            ambiguities.requireMeasurements(
                    values,
                    clocks().isEmpty() ? null : clocks().get(0),
                    times.readings(),
                    columns.stream().anyMatch(Column::isText));
        }
    }

    private @Nullable Column givenUnlessNone(Choice<String> option) {
        String name = context.get(option);
        return name == null || Option.isNone(name) ? null : pool.given(option, name);
    }

    private List<Column> free(Predicate<Column> test) {
        return pool.free(test);
    }

    /** Takes the settings that the user or the format names, and those that an earlier pass found. */
    private void findSettings() {
        givenSettings.forEach(this::takeSetting);
        List<Column> declared = BehaviorSpaceColumns.settings(columns);
        free(column -> declared.contains(column) && BehaviorSpaceColumns.repeatsRuns(column))
                .forEach(column -> pool.leaveOut(column, Notes.of("unused-id")));
        free(column -> context.includes(Decision.PER_RUN, column.index()))
                .forEach(column -> pool.leaveOut(column, Notes.of("unused-per-run")));
        free(column -> declared.contains(column) || context.includes(Decision.SWEPT, column.index()))
                .forEach(this::takeSetting);
    }

    private void takeSetting(Column column) {
        pool.leaveOut(column, Notes.of("unused-setting"));
        (givenSettings.isEmpty() || givenSettings.contains(column) ? settings : pooled).add(column);
    }

    /** Returns whether the rows are end-of-run results. */
    private boolean findRunSettings(List<Column> chosen, boolean whole) {
        if (!named || context.has(Option.TIME) || context.isNone(Option.REPLICATION)) {
            return false;
        }
        List<Column> known = columns.stream()
                .filter(column -> !pool.isHidden(column))
                .filter(column -> keys.contains(column)
                        || givenSettings.contains(column)
                        || (!context.has(Option.SPLIT_BY)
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
        if (!named && columns.size() == 2 && !context.has(Option.TIME) && pool.isFree(columns.get(0))) {
            ColumnProfile first = columns.get(0).profile();
            if (first.low() == 1 && first.high() == 1 && columns.get(0).filled() >= LONG_BLOCK) {
                found.add(columns.get(0));
            } else if (first.low() <= 1 && first.risesByOne() && first.climbs() && first.seldomChanges()) {
                throw ambiguities.clockOrRuns(columns.get(0));
            }
        }
        found.addAll(
                free(column -> found.isEmpty() && Objects.equals(context.get(Decision.RUN_COUNTER), column.index())));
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
        if (context.has(Option.VALUES)
                || !free(column -> column.isNumeric() && !ids.contains(column)).isEmpty()
                || free(column -> column.isQuantity() && !column.isNumeric()).size() > 1
                || ids.stream().allMatch(id -> id.is(ColumnNames.ID))) {
            ids.forEach(id -> pool.leaveOut(id, Notes.of("unused-id")));
        } else {
            ids.clear();
        }
        free(column -> column.isNumeric() && isScenario(column) && !context.has(Option.SPLIT_BY))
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

    /** Where the user has named the settings, only those make scenarios. */
    private boolean isScenario(Column column) {
        return looksLikeScenario(column) && (givenSettings.isEmpty() || column.is(ColumnNames.PLACE));
    }

    private boolean looksLikeScenario(Column column) {
        return !column.equals(replication)
                && !pool.isHidden(column)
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
                && !context.includes(Decision.LATE_TEXT, column.index())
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
            boolean spokenFor = !givenSettings.isEmpty() && !pool.isFree(column) && !isScenario(column);
            if (spokenFor
                    || givenSettings.contains(column)
                    || pool.isHidden(column)
                    || values.contains(column)
                    || column.equals(replication)
                    || clocks().contains(column)
                    || (values.isEmpty() && times.durations().isEmpty() && !holdsScenarios(column))) {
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
                    || context.includes(Decision.SPLITTING, column.index())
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
    private boolean holdsScenarios(Column column) {
        return settings.contains(column)
                || context.includes(Decision.SPLITTING, column.index())
                || (keys.contains(column) && (column.is(ColumnNames.SCENARIO) || splitsRuns(column)))
                || (isScenario(column) && !column.is(ColumnNames.PLACE));
    }

    /** A number that the user splits by is a setting if it stays the same through a run, as the class of an entity does not. */
    private boolean splitsRuns(Column column) {
        return context.has(Option.SPLIT_BY)
                && givenSettings.isEmpty()
                && column.isNumeric()
                && Stream.of(ColumnNames.PLACE, ColumnNames.SUBJECT, ColumnNames.CODE)
                        .noneMatch(column::is)
                && (listsRuns
                        || column.comesInStretches()
                        || (replication != null && column.isConstantWithin(replication)));
    }

    private boolean derivesOutputs() {
        return !times.durations().isEmpty() || times.eventLog() != null;
    }

    private List<Column> clocks() {
        return times.clocks();
    }

    /** Returns whether a column is more than an output or a remark. */
    private boolean shapesTable(Column column) {
        return times.durations().uses(column)
                || roles().entrySet().stream()
                        .anyMatch(role -> role.getKey() != Role.VALUE
                                && role.getKey() != Role.FREE
                                && role.getValue().contains(column));
    }

    private Map<Role, List<Column>> roles() {
        Map<Role, List<Column>> roles = new EnumMap<>(Role.class);
        roles.put(
                Role.VALUE,
                values.stream().filter(column -> !ignored.contains(column)).toList());
        roles.put(Role.CLOCK, clocks());
        roles.put(Role.TIME_OF_DAY, Stream.ofNullable(times.timeOfDay()).toList());
        roles.put(Role.REPLICATION, Stream.ofNullable(replication).toList());
        roles.put(Role.KEY, keys);
        roles.put(Role.SCENARIO, columns.stream().filter(this::holdsScenarios).toList());
        roles.put(Role.SETTING, columns.stream().filter(settings::contains).toList());
        roles.put(Role.POOLED, columns.stream().filter(pooled::contains).toList());
        roles.put(Role.ID, ids);
        roles.put(
                Role.MARGIN,
                free(column -> trailing.contains(column) || (named && !column.isNamed() && column.isSparse())));
        roles.put(Role.FREE, free(column -> true));
        EventLog log = times.eventLog();
        if (log != null) {
            roles.put(Role.ENTITY, List.of(log.entity()));
            roles.put(Role.EVENT, log.labels());
            roles.put(
                    Role.MOMENT,
                    Stream.concat(Stream.of(log.time()), Stream.ofNullable(log.until()))
                            .toList());
        }
        return roles;
    }

    private TableReading reading(TableHeader header) {
        ignored.forEach(pool::hide);
        Map<Role, List<Integer>> indices = new EnumMap<>(Role.class);
        roles().forEach((role, own) ->
                indices.put(role, own.stream().map(Column::index).toList()));
        Map<Integer, Note> leftOut = new TreeMap<>();
        pool.leftOut().forEach((column, reason) -> leftOut.put(column.index(), reason));
        Durations.Difference stay = times.durations().stay();
        return new TableReading(
                header.line(),
                List.copyOf(header.names()),
                Collections.unmodifiableMap(indices),
                Collections.unmodifiableMap(leftOut),
                listsRuns,
                valuesAreReplications,
                times.durations().differences().stream()
                        .map(Durations.Difference::span)
                        .toList(),
                stay == null ? null : stay.span(),
                List.copyOf(times.givenPairs()));
    }
}
