package org.settlesim.files.internal.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.settlesim.files.internal.cell.CellValue;
import org.settlesim.files.internal.cell.ColumnProfile;
import org.settlesim.files.internal.cell.HeadRows;
import org.settlesim.files.internal.context.Overrides;
import org.settlesim.files.internal.context.Phrases;
import org.settlesim.files.internal.context.ReadContext;

/** Decides what each column of a table is: clock, replication, name of an output, id or value. Options come first. */
public final class ColumnRoles {
    private static final int LONG_BLOCK = HeadRows.MOST_ROWS / 2;

    private final List<Column> columns;
    private final boolean named;
    private final ReadContext context;
    private final Overrides options;
    private final AmbiguityChecks ambiguities;
    private final Set<Column> taken = new HashSet<>();
    private final Map<Column, String> leftOut = new TreeMap<>(Comparator.comparingInt(Column::index));

    private final @Nullable Column replication;
    private final List<Column> keys = new ArrayList<>();
    private final List<Column> ids = new ArrayList<>();
    private final List<Column> clocks = new ArrayList<>();
    private final Set<Column> trailing = new HashSet<>();
    private final @Nullable Column timeOfDay;
    private final List<Column> values;

    ColumnRoles(List<Column> columns, boolean named, ReadContext context) {
        this.columns = columns;
        this.named = named;
        this.context = context;
        this.options = context.options();
        this.ambiguities = new AmbiguityChecks(context);
        List<Column> chosen = options.values().stream()
                .map(name -> given("--value", name))
                .distinct()
                .toList();
        Column givenClock = givenUnlessNone("--time", options.time());
        if (!options.splitBy().stream().allMatch(Overrides::isNone)) {
            options.splitBy().forEach(name -> keys.add(given("--split-by", name)));
        }
        this.replication = options.replication() == null
                ? findReplication()
                : givenUnlessNone("--replication", options.replication());
        free(column -> context.hints().splittingColumns.contains(column.index()) && column.isNumeric())
                .forEach(taken::add);
        findIds();
        findClocks(givenClock, !chosen.isEmpty());
        this.timeOfDay = findTimeOfDay();
        this.values = chosen.isEmpty() ? findValues() : chosen;
        if (options.splitBy().isEmpty()) {
            findKeys();
        }
        if (chosen.isEmpty()) {
            ambiguities.requireMeasurements(
                    values,
                    clocks.isEmpty() ? null : clocks.get(0),
                    columns.stream().anyMatch(Column::isText));
        }
    }

    private @Nullable Column givenUnlessNone(String option, @Nullable String name) {
        return name == null || Overrides.isNone(name) ? null : given(option, name);
    }

    private Column given(String option, String name) {
        List<String> names = columns.stream().map(Column::name).toList();
        Column column = columns.get(ColumnNames.find(name, names)
                .orElseThrow(() -> context.broken("it has no column " + Phrases.quoted(name) + ". Give " + option
                        + " one of " + Phrases.quoted(names) + ", or a position from 1.")));
        taken.add(column);
        return column;
    }

    private List<Column> free(Predicate<Column> test) {
        return columns.stream()
                .filter(column -> !taken.contains(column) && test.test(column))
                .toList();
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
        if (!named && columns.size() == 2 && options.time() == null && !taken.contains(columns.get(0))) {
            ColumnProfile first = columns.get(0).profile();
            if (first.low() == 1 && first.high() == 1 && columns.get(0).filled() >= LONG_BLOCK) {
                found.add(columns.get(0));
            } else if (first.low() <= 1 && first.risesByOne() && first.climbs() && first.seldomChanges()) {
                throw ambiguities.clockOrRuns(columns.get(0));
            }
        }
        found.addAll(free(column -> found.isEmpty() && column.index() == context.hints().replicationColumn));
        found.stream().skip(1).forEach(other -> leaveOut(other, "an id"));
        taken.addAll(found);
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
                    || (counter
                            && !besideY
                            && (profile.ticks()
                                    || (replication != null && profile.risesByOne() && profile.climbs())
                                    || 10 * profile.distinct() > 9 * column.filled()
                                    || (column.is(ColumnNames.ENTITY) && profile.driftsUp())))) {
                ids.add(column);
            }
        }
        if (!options.values().isEmpty()
                || !free(column -> column.isNumeric() && !ids.contains(column)).isEmpty()
                || ids.stream().allMatch(id -> id.is(ColumnNames.ID))) {
            ids.forEach(id -> leaveOut(id, "an id"));
        } else {
            ids.clear();
        }
        free(column -> column.isWhole()
                        && isScenario(column)
                        && options.splitBy().isEmpty())
                .forEach(taken::add);
    }

    private boolean hasY() {
        return columns.stream()
                .anyMatch(column -> ColumnNames.squashed(column.name()).equals("y"));
    }

    private boolean isScenario(Column column) {
        return !column.equals(replication)
                && (column.is(ColumnNames.SCENARIO)
                        || (column.is(ColumnNames.ITERATION)
                                && replication != null
                                && column.profile().comesInBlocks())
                        || (column.is(ColumnNames.PLACE) && 5 * column.distinctLabels() <= column.filled()));
    }

    private void findClocks(@Nullable Column given, boolean valuesGiven) {
        List<Column> quantities = free(column ->
                column.isNumeric() || column.type() == CellValue.Type.DURATION || column.type() == CellValue.Type.DATE);
        List<Column> candidates = new ArrayList<>(
                quantities.stream().filter(column -> clockRank(column) > 0).toList());
        candidates.sort(Comparator.comparingInt(this::clockRank).reversed());
        Column clock = given;
        if (options.time() == null && (valuesGiven || quantities.size() > 1)) {
            clock = candidates.isEmpty() ? unnamedClock(quantities) : candidates.get(0);
            if (countsPeriodsTwice(candidates)) {
                clock = null;
            } else if (clock != null) {
                ambiguities.requireCredible(clock, ids);
            }
        }
        if (options.time() == null && clock == null) {
            ambiguities.requireOrder(ids, quantities);
        }
        if (clock != null) {
            String name = ColumnNames.squashed(clock.name()).replaceAll("\\d+$", "");
            clocks.add(clock);
            // Tables side by side each have a clock of their own.
            clocks.addAll(free(column -> column.isNamed()
                    && column.type() == clocks.get(0).type()
                    && column.index() > clocks.get(0).index() + 1
                    && ColumnNames.squashed(column.name())
                            .replaceAll("\\d+$", "")
                            .equals(name)
                    && column.profile().climbs()));
            taken.addAll(clocks);
        }
        if (valuesGiven
                || !free(column -> quantities.contains(column) && !candidates.contains(column))
                        .isEmpty()) {
            double reach =
                    clock == null ? Double.POSITIVE_INFINITY : clock.profile().high() / 2;
            free(column -> (candidates.contains(column) && column.profile().driftsUp())
                            || (quantities.contains(column)
                                    && column.is(ColumnNames.EVENT_TIME)
                                    && column.profile().high() > reach))
                    .forEach(column -> leaveOut(column, "a clock reading"));
        }
    }

    /** Returns 0 for a column that is no clock, and otherwise more for a likelier one. */
    private int clockRank(Column column) {
        ColumnProfile profile = column.profile();
        int order = profile.climbs() ? 2 : profile.driftsUp() || profile.runsBackwards() ? 1 : 0;
        if (column.is(ColumnNames.CLOCK) || column.type() == CellValue.Type.DATE) {
            return (order > 0 ? 6 : 1)
                    + order
                    + (column.type() == CellValue.Type.DATE ? 1 : 0)
                    + (profile.low() == profile.high() ? 0 : 1);
        }
        if (column.is(ColumnNames.EVENT_TIME) && (order > 0 || (profile.isShuffled() && profile.isSpreadEvenly()))) {
            return 2 + order;
        }
        return column.is(ColumnNames.PERIOD) && order > 0 ? 2 + order : 0;
    }

    private @Nullable Column unnamedClock(List<Column> quantities) {
        Column first = quantities.isEmpty() ? null : quantities.get(0);
        if (first == null
                || first.is(ColumnNames.MEASURE)
                || ColumnNames.withoutRunNumber(first.name()).isPresent()
                || (quantities.size() > 2
                        && quantities.stream()
                                .allMatch(column -> column.profile().ticks()))) {
            return null;
        }
        boolean beforeValues = options.values().stream()
                .allMatch(name -> given("--value", name).index() > first.index());
        return beforeValues
                        && (first.profile().ticks()
                                || (first.profile().fallsSteadily() && !named)
                                || (!named && first.profile().climbs() && first.filled() >= 20))
                ? first
                : null;
    }

    /**
     * Returns whether columns such as day and hour count evenly spaced rows between them, so that neither is the clock.
     */
    private boolean countsPeriodsTwice(List<Column> candidates) {
        List<Column> periods = free(
                column -> (column.is(ColumnNames.PERIOD) && column.isWhole()) || column.type() == CellValue.Type.DATE);
        for (Column outer : periods) {
            for (Column inner : free(
                    column -> column.isNumeric() && (column.is(ColumnNames.PERIOD) || column.is(ColumnNames.CLOCK)))) {
                if (inner.profile().cyclesWithin(outer.profile())
                        && candidates.stream()
                                .allMatch(other ->
                                        periods.contains(other) || other.equals(inner) || !other.is(ColumnNames.CLOCK))
                        && outer.profile().oftenTies()) {
                    if (!inner.profile().risesByOne() || inner.profile().oftenTies()) {
                        throw ambiguities.daysOrRuns(outer, inner);
                    }
                    List.of(outer, inner).forEach(column -> leaveOut(column, "a count of periods"));
                    return true;
                }
            }
        }
        return false;
    }

    private @Nullable Column findTimeOfDay() {
        if (clocks.size() != 1
                || clocks.get(0).type() != CellValue.Type.DATE
                || !ClockColumn.hasOnlyDays(clocks.get(0))) {
            return null;
        }
        int next = clocks.get(0).index() + 1;
        if (next == columns.size()
                || columns.get(next).type() != CellValue.Type.DURATION
                || (named
                        && clockRank(columns.get(next)) == 0
                        && !columns.get(next).profile().climbs())) {
            return null;
        }
        taken.add(columns.get(next));
        leftOut.remove(columns.get(next));
        return columns.get(next);
    }

    private List<Column> findValues() {
        free(column -> column.type() == CellValue.Type.INFINITE).forEach(column -> leaveOut(column, "infinite"));
        free(column -> column.type() == CellValue.Type.DATE).forEach(column -> leaveOut(column, "dates"));
        int last = columns.stream()
                .filter(column -> column.filled() > 0)
                .mapToInt(Column::index)
                .max()
                .orElse(0);
        // Lines that end with a separator have an empty last cell.
        free(column -> !named && column.index() > last).forEach(trailing::add);
        return free(column -> !trailing.contains(column)
                && !column.isText()
                && !context.hints().textColumns.contains(column.index())
                && (column.isNamed() || !named || !column.isSparse()));
    }

    private void findKeys() {
        boolean oneAnyValue = values.size() == 1 && values.get(0).is(ColumnNames.ANY_VALUE);
        boolean sharedClock = !clocks.isEmpty() && clocks.get(0).profile().oftenTies();
        for (Column column : columns) {
            if (values.contains(column) || column.equals(replication) || clocks.contains(column)) {
                continue;
            }
            boolean label = column.isText()
                    && !column.isSparse()
                    && !column.identifiesEntities()
                    && 3 * column.distinctLabels() <= Math.max(3, column.filled());
            boolean bare = !named && values.size() == 1;
            if (((column.isText() || column.isWhole()) && isScenario(column))
                    || context.hints().splittingColumns.contains(column.index())
                    || (label
                            && (column.is(ColumnNames.SUBJECT)
                                    || (keys.isEmpty()
                                            && (oneAnyValue
                                                    || bare
                                                    || (sharedClock && !column.comesInStretches())))))) {
                keys.add(column);
                leftOut.remove(column);
            }
        }
    }

    private void leaveOut(Column column, String reason) {
        taken.add(column);
        leftOut.put(column, reason);
    }

    public @Nullable Column replication() {
        return replication;
    }

    /** Returns the columns whose names each make an output of their own. */
    public List<Column> keys() {
        return keys;
    }

    public List<Column> clocks() {
        return clocks;
    }

    public @Nullable Column timeOfDay() {
        return timeOfDay;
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
                clocks.stream().allMatch(clock -> clock.profile().climbs())
                        && counter().map(id -> id.profile().climbs()).orElse(true);
        List<Column> still = free(column ->
                column.isNumeric() && !column.isSparse() && column.profile().seldomChanges());
        return fallsOnlyToRestart && !still.containsAll(values) ? still : List.of();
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
    public Map<Column, String> leftOut() {
        return leftOut;
    }
}
