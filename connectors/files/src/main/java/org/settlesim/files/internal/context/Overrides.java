package org.settlesim.files.internal.context;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Detail;
import org.settlesim.core.Kind;
import org.settlesim.core.Recorder;
import org.settlesim.core.Source;

/**
 * What the user has said about a file, which overrules every guess; null or empty where nothing was said. Immutable.
 * {@code ReadOptions} is its public face and describes each option. The enums of the two have the same constants.
 */
public final class Overrides {
    public enum ColumnsAre {
        OUTPUTS,
        REPLICATIONS
    }

    public enum FallingClock {
        NEW_REPLICATION,
        SORT
    }

    public enum DecimalMark {
        POINT,
        COMMA
    }

    public enum DateOrder {
        DAY_FIRST,
        MONTH_FIRST
    }

    public enum Delimiter {
        TAB,
        SEMICOLON,
        PIPE,
        COMMA,
        SPACE,
        NONE
    }

    public enum ClockUnit {
        SECONDS,
        MINUTES,
        HOURS,
        DAYS,
        WEEKS
    }

    private List<String> values = List.of();
    private List<NamedDuration> durations = List.of();
    private @Nullable String time;
    private @Nullable String replication;
    private List<String> splitBy = List.of();
    private @Nullable Kind kind;
    private @Nullable ColumnsAre columnsAre;
    private @Nullable FallingClock fallingClock;
    private @Nullable Charset encoding;
    private @Nullable DecimalMark decimalMark;
    private @Nullable Delimiter delimiter;
    private @Nullable DateOrder dateOrder;
    private @Nullable ClockUnit timeUnit;
    private @Nullable Integer headerLine;
    private List<String> missing = List.of();
    private @Nullable String sheet;
    private Source.@Nullable Tool tool;
    private Detail detail = Detail.EVERY_VALUE;
    private Analyzer analyzer = Analyzer.defaults();
    private DoubleConsumer progress = share -> {};
    private boolean amongOtherFiles;

    private Overrides() {}

    public static Overrides defaults() {
        return new Overrides();
    }

    public Overrides withValues(List<String> columns) {
        Overrides copy = copy();
        copy.values = List.copyOf(columns);
        return copy;
    }

    public Overrides withDuration(NamedDuration duration) {
        Overrides copy = copy();
        copy.durations = Stream.concat(durations.stream(), Stream.of(duration)).toList();
        return copy;
    }

    public Overrides withTime(String column) {
        Overrides copy = copy();
        copy.time = column;
        return copy;
    }

    public Overrides withReplication(String column) {
        Overrides copy = copy();
        copy.replication = column;
        return copy;
    }

    public Overrides withSplitBy(List<String> columns) {
        Overrides copy = copy();
        copy.splitBy = List.copyOf(columns);
        return copy;
    }

    public Overrides withKind(Kind chosen) {
        Overrides copy = copy();
        copy.kind = chosen;
        return copy;
    }

    public Overrides withColumnsAre(ColumnsAre meaning) {
        Overrides copy = copy();
        copy.columnsAre = meaning;
        return copy;
    }

    public Overrides withFallingClock(FallingClock meaning) {
        Overrides copy = copy();
        copy.fallingClock = meaning;
        return copy;
    }

    public Overrides withEncoding(Charset charset) {
        Overrides copy = copy();
        copy.encoding = charset;
        return copy;
    }

    public Overrides withDecimalMark(DecimalMark mark) {
        Overrides copy = copy();
        copy.decimalMark = mark;
        return copy;
    }

    public Overrides withDelimiter(Delimiter separator) {
        Overrides copy = copy();
        copy.delimiter = separator;
        return copy;
    }

    public Overrides withDateOrder(DateOrder order) {
        Overrides copy = copy();
        copy.dateOrder = order;
        return copy;
    }

    public Overrides withTimeUnit(ClockUnit unit) {
        Overrides copy = copy();
        copy.timeUnit = unit;
        return copy;
    }

    public Overrides withHeaderLine(int line) {
        Overrides copy = copy();
        copy.headerLine = line;
        return copy;
    }

    public Overrides withMissing(List<String> texts) {
        Overrides copy = copy();
        copy.missing = List.copyOf(texts);
        return copy;
    }

    public Overrides withSheet(String nameOrPosition) {
        Overrides copy = copy();
        copy.sheet = nameOrPosition;
        return copy;
    }

    public Overrides withTool(Source.Tool writer) {
        Overrides copy = copy();
        copy.tool = writer;
        return copy;
    }

    public Overrides withDetail(Detail kept) {
        Overrides copy = copy();
        copy.detail = kept;
        return copy;
    }

    public Overrides withAnalyzer(Analyzer served) {
        Overrides copy = copy();
        copy.analyzer = served;
        return copy;
    }

    public Overrides withProgress(DoubleConsumer listener) {
        Overrides copy = copy();
        copy.progress = listener;
        return copy;
    }

    private Overrides copy() {
        Overrides copy = new Overrides();
        copy.values = values;
        copy.durations = durations;
        copy.time = time;
        copy.replication = replication;
        copy.splitBy = splitBy;
        copy.kind = kind;
        copy.columnsAre = columnsAre;
        copy.fallingClock = fallingClock;
        copy.encoding = encoding;
        copy.decimalMark = decimalMark;
        copy.delimiter = delimiter;
        copy.dateOrder = dateOrder;
        copy.timeUnit = timeUnit;
        copy.headerLine = headerLine;
        copy.missing = missing;
        copy.sheet = sheet;
        copy.tool = tool;
        copy.detail = detail;
        copy.analyzer = analyzer;
        copy.progress = progress;
        copy.amongOtherFiles = amongOtherFiles;
        return copy;
    }

    public List<String> values() {
        return values;
    }

    public List<NamedDuration> durations() {
        return durations;
    }

    public @Nullable String time() {
        return time;
    }

    public @Nullable String replication() {
        return replication;
    }

    public List<String> splitBy() {
        return splitBy;
    }

    public @Nullable Kind kind() {
        return kind;
    }

    public @Nullable ColumnsAre columnsAre() {
        return columnsAre;
    }

    public @Nullable FallingClock fallingClock() {
        return fallingClock;
    }

    public @Nullable Charset encoding() {
        return encoding;
    }

    public @Nullable DecimalMark decimalMark() {
        return decimalMark;
    }

    public @Nullable Delimiter delimiter() {
        return delimiter;
    }

    public @Nullable DateOrder dateOrder() {
        return dateOrder;
    }

    public @Nullable ClockUnit timeUnit() {
        return timeUnit;
    }

    public @Nullable Integer headerLine() {
        return headerLine;
    }

    public List<String> missing() {
        return missing;
    }

    public @Nullable String sheet() {
        return sheet;
    }

    public Source.@Nullable Tool tool() {
        return tool;
    }

    /** Returns an empty recorder for one output in one replication. */
    public Recorder recorder(Kind chosen) {
        return analyzer.recorder(chosen, detail);
    }

    public Overrides asPart(int index, int count) {
        Overrides copy = withProgress(share -> progress.accept((index + share) / count));
        copy.amongOtherFiles |= count > 1;
        return copy;
    }

    /** Returns whether other files are read with this one, which may bring further replications. */
    public boolean amongOtherFiles() {
        return amongOtherFiles;
    }

    public DoubleConsumer progress() {
        return progress;
    }

    /** Returns whether an option that names a column says that there is none. */
    public static boolean isNone(@Nullable String option) {
        return "none".equalsIgnoreCase(option);
    }

    public static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
