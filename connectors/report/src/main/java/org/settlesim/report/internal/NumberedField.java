package org.settlesim.report.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.settlesim.core.Analysis;
import org.settlesim.core.Estimate;
import org.settlesim.core.Interval;
import org.settlesim.core.Span;
import org.settlesim.core.Statistic;
import org.settlesim.core.Verdict;

/**
 * The figures that a running model reads by number: as a field of {@code settle_get}, or as a column of a status file.
 * Models hold these numbers, so they never change. Both count from 1, and 0 means that the route lacks the figure.
 */
public enum NumberedField {
    STATUS(1, 1),
    WARMUP_TIME(2, 2),
    WARMUP_OBSERVATIONS(3, 3),
    MEAN(4, 4),
    LOW(5, 5),
    HIGH(6, 6),
    OBSERVATIONS(7, 7),
    SUGGESTED_LENGTH(8, 8),
    VERDICT(9, 0),
    RAW_MEAN(10, 0),
    REPLICATIONS(11, 10),
    SUGGESTED_REPLICATIONS(12, 0),
    RECORDED(13, 0),
    PERCENTILE(14, 0),
    PERCENTILE_LOW(15, 0),
    PERCENTILE_HIGH(16, 0),
    SHARE(17, 0),
    SHARE_LOW(18, 0),
    SHARE_HIGH(19, 0),
    LENGTH(0, 9);

    /** Stands for a figure that does not exist, as {@code SETTLE_NONE} does in C. */
    public static final double NONE = -1e30;

    private final int number;
    private final int column;

    NumberedField(int number, int column) {
        this.number = number;
        this.column = column;
    }

    /** Returns the fields of {@code settle_get}: number n is at index n - 1. */
    public static List<NumberedField> ofDll() {
        return inOrderOf(field -> field.number);
    }

    /** Returns the columns of a status file, from left to right. */
    public static List<NumberedField> ofStatusFile() {
        return inOrderOf(field -> field.column);
    }

    private static List<NumberedField> inOrderOf(ToIntFunction<NumberedField> place) {
        return Arrays.stream(values())
                .filter(field -> place.applyAsInt(field) > 0)
                .sorted(Comparator.comparingInt(place))
                .collect(Collectors.toUnmodifiableList());
    }

    /** Returns the fields of a percentile or a share: its value, and the ends of its interval. */
    public static List<NumberedField> about(Statistic statistic) {
        return statistic.isPercentile()
                ? List.of(PERCENTILE, PERCENTILE_LOW, PERCENTILE_HIGH)
                : List.of(SHARE, SHARE_LOW, SHARE_HIGH);
    }

    public int number() {
        return number;
    }

    /** Returns the figure of one output. {@link #STATUS} and {@link #RECORDED} are the connector's to give. */
    public double of(Analysis output) {
        switch (this) {
            case WARMUP_TIME:
            case WARMUP_OBSERVATIONS:
                return ofSpan(Optional.of(output.recommendedWarmup().orElse(output.warmup())));
            case MEAN:
                return output.mean();
            case LOW:
                return output.interval().map(Interval::low).orElse(NONE);
            case HIGH:
                return output.interval().map(Interval::high).orElse(NONE);
            case OBSERVATIONS:
                return (double) output.series().observations();
            case SUGGESTED_LENGTH:
                return ofSpan(output.suggestedLength());
            case VERDICT:
                return output.isSteady() ? 1 : output.verdict() == Verdict.RUN_LONGER ? 2 : 3;
            case RAW_MEAN:
                return output.rawMean();
            case REPLICATIONS:
                return output.replications();
            case SUGGESTED_REPLICATIONS:
                return output.advice().stream()
                        .flatMapToInt(advice -> advice.replications().stream())
                        .asDoubleStream()
                        .findFirst()
                        .orElse(NONE);
            case LENGTH:
                return ofSpan(Optional.of(output.series().length()));
            default:
                throw new IllegalStateException(this + " is not a figure of an analysis");
        }
    }

    /** Returns one of the fields {@link #about} a statistic; none if the analysis was made before it was asked for. */
    public double of(Analysis output, Statistic statistic) {
        Optional<Estimate> estimate = output.estimates().stream()
                .filter(one -> one.statistic().equals(statistic))
                .findFirst();
        if (this == PERCENTILE || this == SHARE) {
            return estimate.map(Estimate::value).orElse(NONE);
        }
        return estimate.flatMap(Estimate::interval)
                .map(interval -> this == PERCENTILE_LOW || this == SHARE_LOW ? interval.low() : interval.high())
                .orElse(NONE);
    }

    /** Returns a warm-up or a length in this field's unit. A length is in time if there is a clock. */
    public double ofSpan(Optional<Span> span) {
        if (span.isEmpty()) {
            return NONE;
        }
        double observations = (double) span.get().observations();
        return this == WARMUP_OBSERVATIONS
                ? observations
                : span.get().time().orElse(this == WARMUP_TIME ? NONE : observations);
    }
}
