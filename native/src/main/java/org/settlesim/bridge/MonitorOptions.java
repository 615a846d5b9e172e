package org.settlesim.bridge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.Analysis;
import org.settlesim.core.Monitor;
import org.settlesim.core.Precision;
import org.settlesim.core.Statistic;
import org.settlesim.core.methods.Methods;
import org.settlesim.core.note.Terms;
import org.settlesim.report.internal.AskedStatistics;
import org.settlesim.report.internal.NumberedField;

/** What {@code settle_set} changes, by the numbers of {@code settle.h}. */
final class MonitorOptions {
    static final int RELATIVE_PRECISION = 1;
    static final int ABSOLUTE_PRECISION = 2;
    static final int CONFIDENCE = 3;
    static final int METHOD = 4;
    static final int WARMUP = 5;
    static final int MIN_OBSERVATIONS = 6;
    static final int MAX_OBSERVATIONS = 7;
    static final int MIN_TIME = 8;
    static final int MAX_TIME = 9;
    static final int OUTPUTS = 10;
    static final int PRECISION_OUTPUT = 11;
    static final int REPORT_NUMBER = 12;
    static final int PERCENTILE = 13;
    static final int WITHIN = 14;
    static final int TERMINATING = 15;

    /** A remedy names an option of {@code settle.h}, and its number for XSUB. */
    static final Terms TERMS = Terms.of("set", (option, value) -> switch (option) {
        case "terminating" -> "SETTLE_OPTION_TERMINATING, option " + TERMINATING;
        case "compare" ->
            "reset between them, and give each its own SETTLE_OPTION_REPORT_NUMBER, option " + REPORT_NUMBER;
        default -> Terms.java().spell(option, value);
    });

    /** XSUB passes no text, so a method goes by its place here. Only ever add to the end. */
    private static final List<String> METHODS = List.of("auto", "mser", "mser-5", "mser-llm", "spc", "welch", "none");

    private static final long LARGEST_COUNT = 1L << 53;

    private final Monitor monitor;
    private final Map<Integer, Precision> ownPrecisions = new HashMap<>();
    private int precisionOutput;
    private int expectedOutputs;
    private int reportNumber;
    private @Nullable Statistic percentile;
    private @Nullable Statistic share;

    MonitorOptions(Monitor monitor) {
        this.monitor = monitor;
    }

    void set(int option, double value) {
        try {
            change(option, value);
        } catch (IllegalArgumentException e) {
            throw new RefusedException(Reply.ERROR_ARGUMENT, "Option " + option + ": " + e.getMessage());
        }
    }

    private void change(int option, double value) {
        switch (option) {
            case RELATIVE_PRECISION -> setPrecision(Precision.relative(value));
            case ABSOLUTE_PRECISION -> setPrecision(Precision.absolute(value));
            case CONFIDENCE -> monitor.setAnalyzer(monitor.analyzer().withConfidence(value));
            case METHOD -> setMethod(METHODS.get((int) whole(value, METHODS.size() - 1)));
            case WARMUP -> monitor.setAnalyzer(monitor.analyzer().withWarmup(value));
            case MIN_OBSERVATIONS ->
                monitor.setLimits(monitor.limits().withMinObservations(whole(value, LARGEST_COUNT)));
            case MAX_OBSERVATIONS ->
                monitor.setLimits(monitor.limits().withMaxObservations(whole(value, LARGEST_COUNT)));
            case MIN_TIME -> monitor.setLimits(monitor.limits().withMinTime(value));
            case MAX_TIME -> monitor.setLimits(monitor.limits().withMaxTime(value));
            case OUTPUTS -> expectedOutputs = (int) whole(value, Session.MAX_OUTPUTS);
            case PRECISION_OUTPUT -> precisionOutput = (int) whole(value, Session.MAX_OUTPUTS);
            case REPORT_NUMBER -> reportNumber = (int) whole(value, Integer.MAX_VALUE);
            case PERCENTILE -> percentile = asked(AskedStatistics.percentile(value));
            case WITHIN -> share = asked(Statistic.within(value));
            case TERMINATING -> setTerminating(whole(value, 1) == 1);
            default ->
                throw new IllegalArgumentException("There is no such option. They run from 1 to " + TERMINATING + ".");
        }
    }

    void setMethod(String name) {
        RefusedException.guard(
                Reply.ERROR_ARGUMENT,
                () -> monitor.setAnalyzer(monitor.analyzer().withMethod(Methods.named(name))));
    }

    /** Naming a statistic again only chooses it for the fields, and leaves the status as it is. */
    private Statistic asked(Statistic statistic) {
        if (!monitor.analyzer().statistics().contains(statistic)) {
            monitor.setAnalyzer(monitor.analyzer().with(statistic));
        }
        return statistic;
    }

    private void setTerminating(boolean wanted) {
        if (wanted == monitor.analyzer().isTerminating()) {
            return;
        }
        if (!wanted) {
            throw new IllegalArgumentException("A terminating monitor stays so. Reset, or open another.");
        }
        monitor.setAnalyzer(monitor.analyzer().asTerminating());
    }

    /** Returns how to read a field, which for a percentile or share is of the one last named. */
    ToDoubleFunction<Analysis> reader(NumberedField field) {
        return switch (field) {
            case PERCENTILE, PERCENTILE_LOW, PERCENTILE_HIGH -> reader(field, percentile, PERCENTILE);
            case SHARE, SHARE_LOW, SHARE_HIGH -> reader(field, share, WITHIN);
            default -> field::of;
        };
    }

    private static ToDoubleFunction<Analysis> reader(NumberedField field, @Nullable Statistic statistic, int option) {
        if (statistic == null) {
            throw new RefusedException(
                    Reply.ERROR_ARGUMENT,
                    "Field " + field.number() + " needs option " + option + " to be set before the first value.");
        }
        return analysis -> field.of(analysis, statistic);
    }

    private void setPrecision(Precision target) {
        if (precisionOutput == 0) {
            monitor.setAnalyzer(monitor.analyzer().withPrecision(target));
        } else {
            ownPrecisions.put(precisionOutput, target);
        }
    }

    private static long whole(double value, long largest) {
        if (!(value >= 0 && value <= (double) largest && value == Math.rint(value))) {
            throw new IllegalArgumentException("It takes a whole number from 0 to " + largest + ", not " + value + ".");
        }
        return (long) value;
    }

    /** Returns the precision that was set for this output alone, which may be before its first value. */
    Optional<Precision> precisionOf(int output) {
        return Optional.ofNullable(ownPrecisions.get(output));
    }

    int expectedOutputs() {
        return expectedOutputs;
    }

    /** Returns 0 for none. */
    int reportNumber() {
        return reportNumber;
    }
}
