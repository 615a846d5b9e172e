package org.settlesim.files.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.files.internal.cell.CellValue;
import org.settlesim.files.internal.context.Counts;
import org.settlesim.files.internal.context.Option;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.context.ReadFailure;

/** Recognises end-of-run results: a table with a row for each run or scenario, in which no row follows from another. */
public final class RunTable {
    private static final int FEWEST_ROWS = 4;
    private static final int MOST_LEVELS = 30;
    static final int FEW_LEVELS = 12;

    /** With more rows than this for a scenario and no run numbers, they are more likely periods of one run. */
    private static final int MOST_UNNUMBERED_RUNS = 50;

    private static final int TOO_FEW_FOR_A_SERIES = 30;
    private static final Pattern RESULT = Pattern.compile(".*(mean|avg|average|throughput|utili[sz]ation|objective).*");
    private static final Pattern SPREAD =
            Pattern.compile(".*(halfwidth|stdev|stddev|standarddeviation|confidence).*|std|sd|max|maximum");
    private static final Pattern RUN_COUNT =
            Pattern.compile("(n|num|numberof|no)?(replications|reps|runs)(required|completed)?");

    private RunTable() {}

    /**
     * Returns the columns that hold settings, or nothing if the rows are a series.
     *
     * @param free the columns that have no part yet
     * @param keys those already known to tell scenarios or outputs apart
     * @param ids those that count rows or entities
     */
    static Optional<List<Column>> settings(
            List<Column> free,
            List<Column> keys,
            List<Column> ids,
            @Nullable Column replication,
            boolean whole,
            ReadContext context) {
        int rows = free.isEmpty() ? 0 : free.get(0).numbers().length;
        if (rows < FEWEST_ROWS) {
            return Optional.empty();
        }
        boolean told = context.has(Option.SETTINGS);
        boolean results = told || free.stream().anyMatch(column -> column.isNumeric() && column.is(RESULT));
        boolean newRunEachRow =
                replication != null && !replication.comesInStretches() && 2 * replication.changes() >= rows;
        boolean timed = Stream.concat(free.stream(), ids.stream()).anyMatch(RunTable::ordersRows);
        if (replication != null && !timed && listsStatistics(free, keys, replication)) {
            return Optional.of(List.of());
        }
        if (!results && !newRunEachRow && replication != null) {
            return Optional.empty();
        }
        if (replication == null && timed) {
            return Optional.empty();
        }
        List<Column> looped = Lists.filter(
                free,
                column -> (column.isText() || (column.isNumeric() && isChosen(column)))
                        && (replication == null || !replication.isConstantWithin(column))
                        && !ordersRows(column)
                        && SettingValues.followsDesign(column, newRunEachRow ? MOST_LEVELS : FEW_LEVELS));
        boolean factorial = replication == null && isFactorial(looped, rows);
        List<Column> design = results || newRunEachRow || factorial ? looped : List.of();
        List<Column> fixed = Lists.filter(
                free,
                column -> column.isNumeric()
                        && column.distinctLabels() == 1
                        && (column.profile().low() != 0 || column.is(ColumnNames.STEP)));
        List<Column> settings = Stream.concat(design.stream(), fixed.stream()).toList();
        List<Column> identity = new ArrayList<>(keys);
        identity.addAll(design);
        if (free.stream().noneMatch(column -> column.isNumeric() && !settings.contains(column))) {
            return Optional.empty();
        }
        if (replication != null) {
            identity.add(replication);
            // JaamSim puts a row of means, with no number, under the runs of each scenario.
            boolean eachOnce = Column.combinations(identity, rows) == rows && 2 * replication.filled() >= rows;
            return eachOnce ? Optional.of(settings) : Optional.empty();
        }
        if (whole) {
            refuseSummaries(
                    free,
                    keys,
                    results
                            && rows <= TOO_FEW_FOR_A_SERIES
                            && !fixed.isEmpty()
                            && design.isEmpty()
                            && keys.isEmpty()
                            && ids.isEmpty(),
                    context);
        }
        long scenarios = Column.combinations(identity, rows);
        boolean named = told || keys.stream().anyMatch(key -> key.is(ColumnNames.SCENARIO));
        return scenarios > 1
                        && (((results || factorial)
                                        && rows <= MOST_UNNUMBERED_RUNS * scenarios
                                        && (named || !design.isEmpty()))
                                || (named && scenarios == rows))
                ? Optional.of(settings)
                : Optional.empty();
    }

    /** Simio writes one value in each row, with the run and several columns that between them name the statistic. */
    private static boolean listsStatistics(List<Column> free, List<Column> keys, Column replication) {
        List<Column> numeric = Lists.filter(free, Column::isNumeric);
        List<Column> names = Lists.filter(free, column -> column.isText() && column.distinctLabels() > 1);
        if (numeric.size() != 1 || !numeric.get(0).is(ColumnNames.ANY_VALUE) || names.isEmpty()) {
            return false;
        }
        int rows = replication.numbers().length;
        List<Column> identity = new ArrayList<>(keys);
        identity.addAll(names);
        long statistics = Column.combinations(identity, rows);
        identity.add(replication);
        return 2 * statistics <= rows && Column.combinations(identity, rows) == rows;
    }

    /** Returns whether numbers go through all their combinations, as only the settings of an experiment do. */
    private static boolean isFactorial(List<Column> columns, int rows) {
        double all = columns.stream().mapToDouble(Column::distinctLabels).reduce(1, (a, b) -> a * b);
        return columns.size() > 1
                && columns.stream().allMatch(Column::isNumeric)
                && columns.stream().anyMatch(column -> column.changes() + 1 == column.distinctLabels())
                && Column.combinations(columns, rows) == all
                && rows <= MOST_UNNUMBERED_RUNS * all;
    }

    private static void refuseSummaries(List<Column> free, List<Column> keys, boolean grid, ReadContext context) {
        boolean statistics = free.stream().anyMatch(column -> column.is(RESULT))
                && free.stream().anyMatch(column -> column.is(SPREAD));
        boolean counted = free.stream()
                .anyMatch(column -> column.is(RUN_COUNT) && column.isWhole() && column.distinctLabels() <= 3);
        List<Column> texts = Stream.concat(free.stream(), keys.stream())
                .filter(Column::isText)
                .toList();
        int rows = free.get(0).numbers().length;
        boolean eachNamed = !texts.isEmpty() && Column.combinations(texts, rows) == rows;
        if (grid || (counted && (eachNamed || rows <= TOO_FEW_FOR_A_SERIES))) {
            throw oneRunEach(context);
        }
        boolean namesMeasures = texts.stream().anyMatch(column -> 3 * measures(column.labels()) >= rows);
        if (eachNamed && (statistics || namesMeasures)) {
            throw NonTables.summary(context);
        }
    }

    private static long measures(List<String> labels) {
        List<String> stems =
                Lists.map(labels, label -> ColumnNames.squashed(label).replaceAll("\\d", ""));
        return Counts.of(Set.copyOf(stems), ColumnNames.MEASURE.asMatchPredicate());
    }

    /** Returns the refusal of a table that has one row for each scenario. */
    public static ReadFailure oneRunEach(ReadContext context) {
        return context.broken(Notes.of("one-run-each"));
    }

    /** With common seeds a result can repeat in a regular way too, but it is seldom round. */
    private static boolean isChosen(Column column) {
        return Arrays.stream(column.numbers()).allMatch(number -> Double.isNaN(number) || SettingValues.isRound(number))
                || !(column.is(RESULT) || ClockReadings.soundsLikeAmount(column));
    }

    private static boolean ordersRows(Column column) {
        boolean varies = column.profile().low() < column.profile().high();
        return column.is(ColumnNames.ENTITY)
                || (column.isText()
                        && column.hasWord(ColumnNames.PERIOD_WORD)
                        && column.changes() + 1 == column.filled()
                        && 4 * column.distinctLabels() <= column.filled())
                || (column.identifiesEntities()
                        && column.labels().get(0).matches(".*\\d")
                        && !column.is(ColumnNames.SCENARIO))
                || (varies
                        && (column.type() == CellValue.Type.DATE
                                || column.is(ColumnNames.CLOCK)
                                || column.is(ColumnNames.PERIOD)
                                || column.is(ColumnNames.STEP)
                                || column.hasWord(ColumnNames.PERIOD_WORD)
                                || (column.is(ColumnNames.ID)
                                        && !ColumnNames.squashed(column.name()).matches("id|index|idx|unnamed\\d+"))
                                || (column.profile().driftsUp()
                                        && column.distinctLabels() > FEW_LEVELS
                                        && (ClockReadings.namesEvent(column) || column.hasWord(ColumnNames.TIME_WORD))
                                        && !column.is(RESULT))));
    }
}
