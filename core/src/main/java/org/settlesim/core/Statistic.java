package org.settlesim.core;

import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.internal.record.DistributionRecord;
import org.settlesim.core.internal.record.Recording;
import org.settlesim.core.internal.series.Replications;
import org.settlesim.core.internal.tail.QuantileTail;
import org.settlesim.core.internal.tail.Tail;
import org.settlesim.core.internal.text.Wording;

/**
 * A figure of an output's long-run distribution: its mean, a percentile, or the share within a limit. For a level, values
 * weigh by how long they hold. Immutable.
 *
 * <pre>{@code
 * Analyzer.defaults().with(Statistic.percentile(95)).with(Statistic.within(4));
 * }</pre>
 */
public final class Statistic {
    /** The types of statistic, in the order in which results list them. A stored analyzer holds a constant's name. */
    public enum Type {
        MEAN("mean", "mean", "", "mean"),
        PERCENTILE("percentiles", "p", "percent", "value"),
        WITHIN("within", "within_", "limit", "share");

        private final String label;
        private final String columnPrefix;
        private final String parameterName;
        private final String valueName;

        Type(String label, String columnPrefix, String parameterName, String valueName) {
            this.label = label;
            this.columnPrefix = columnPrefix;
            this.parameterName = parameterName;
            this.valueName = valueName;
        }

        /** Returns the name in JSON of the list of these statistics. */
        public String label() {
            return label;
        }

        /** Returns what comes before the parameter in the name of a table's column. */
        public String columnPrefix() {
            return columnPrefix;
        }

        /** Returns the name in JSON of the {@link Statistic#parameter()}. */
        public String parameterName() {
            return parameterName;
        }

        /** Returns the name in JSON of an {@link Estimate#value()}. */
        public String valueName() {
            return valueName;
        }
    }

    private final Type type;
    private final double parameter;

    private Statistic(Type type, double parameter) {
        this.type = type;
        this.parameter = parameter + 0.0;
    }

    /** Returns the mean, which every analysis gives without being asked. */
    public static Statistic mean() {
        return new Statistic(Type.MEAN, 0);
    }

    /**
     * Returns the least value that this percentage of the values, or of the time, does not exceed.
     *
     * @throws IllegalArgumentException unless the percentage lies between 0 and 100
     */
    public static Statistic percentile(double percent) {
        if (!(percent > 0 && percent < 100)) {
            throw new IllegalArgumentException(
                    "A percentile lies above 0 and below 100, such as 95, but is " + Wording.exact(percent) + ".");
        }
        return new Statistic(Type.PERCENTILE, percent);
    }

    /**
     * Returns the share of the values, or of the time, at or below a limit. It runs from 0 to 1.
     *
     * @throws IllegalArgumentException unless the limit is a finite number
     */
    public static Statistic within(double limit) {
        Recording.requireUsable("limit", limit);
        return new Statistic(Type.WITHIN, limit);
    }

    /** Returns the type, which has the names that a format needs to write any statistic. */
    public Type type() {
        return type;
    }

    /** Returns whether this is a {@link #percentile}. */
    public boolean isPercentile() {
        return type == Type.PERCENTILE;
    }

    /** Returns whether this is a share {@link #within} a limit. */
    public boolean isShare() {
        return type == Type.WITHIN;
    }

    /** Returns the percentage or the limit; 0 for the mean. */
    public double parameter() {
        return parameter;
    }

    /** Returns what has to be recorded for these. */
    static DistributionRecord.Needs needsOf(List<Statistic> statistics) {
        return new DistributionRecord.Needs(
                Lists.doubles(Lists.filter(statistics, Statistic::isShare), Statistic::parameter),
                statistics.stream().anyMatch(Statistic::isPercentile));
    }

    /** Returns the estimate of any but the mean, and how it is bounded. The series has recorded what it needs. */
    Tail tailAfter(Replications series, double[] cuts) {
        switch (type) {
            case PERCENTILE:
                return QuantileTail.of(series, parameter / 100, cuts);
            case WITHIN:
                return Tail.within(series, parameter, cuts);
            default:
                throw new IllegalStateException("The " + this + " is not estimated from a tail.");
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Statistic
                && type == ((Statistic) other).type
                && parameter == ((Statistic) other).parameter;
    }

    @Override
    public int hashCode() {
        return Objects.hash(type.name(), parameter);
    }

    /** Returns its name in a sentence: "mean", "95th percentile" or "share within 4". */
    @Override
    public String toString() {
        if (type != Type.PERCENTILE) {
            return type == Type.MEAN ? "mean" : "share " + type.label + " " + Wording.exact(parameter);
        }
        String number = Wording.exact(parameter);
        int last = number.matches("(.*[^1.])?[123]") && !number.contains(".")
                ? number.charAt(number.length() - 1) - '0'
                : 0;
        return number + List.of("th", "st", "nd", "rd").get(last) + " percentile";
    }

    void write(ObjectOutput out) throws IOException {
        out.writeUTF(type.name());
        out.writeDouble(parameter);
    }

    static Statistic read(ObjectInput in) throws IOException {
        return new Statistic(Type.valueOf(in.readUTF()), in.readDouble());
    }
}
