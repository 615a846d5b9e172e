package org.settlesim.anylogic;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import org.settlesim.core.Estimate;
import org.settlesim.core.Interval;
import org.settlesim.core.note.Note;

/** A percentile or a share of one output, with an interval where the data can support one. Immutable. */
public final class Figure implements Serializable {
    private static final long serialVersionUID = 1;

    private final int format;
    private final String subject;
    private final double value;
    private final double low;
    private final double high;
    private final String reason;

    Figure(String output, Estimate estimate) {
        this.format = Snapshots.FORMAT;
        this.subject = "The " + estimate.statistic() + " of \"" + output + "\"";
        this.value = estimate.value();
        this.low = estimate.interval().map(Interval::low).orElse(Double.NaN);
        this.high = estimate.interval().map(Interval::high).orElse(Double.NaN);
        this.reason = estimate.codedReason().map(Note::text).orElse("");
    }

    /** Returns the best estimate at hand. Without an interval it describes these runs only. */
    public double value() {
        return value;
    }

    /** Returns whether there is an interval. A steady output may have none for a tail that it seldom visits. */
    public boolean hasInterval() {
        return reason.isEmpty();
    }

    /** Returns why there is no interval and what would give one; empty if there is one. */
    public String reason() {
        return reason;
    }

    /**
     * Returns the lower end of the confidence interval.
     *
     * @throws IllegalStateException unless {@link #hasInterval()}
     */
    public double low() {
        requireInterval();
        return low;
    }

    /**
     * Returns the upper end of the confidence interval.
     *
     * @throws IllegalStateException unless {@link #hasInterval()}
     */
    public double high() {
        requireInterval();
        return high;
    }

    private void requireInterval() {
        if (!hasInterval()) {
            throw new IllegalStateException(
                    subject + " has no interval. " + reason + " Check hasInterval() before asking for one.");
        }
    }

    /** Returns the figure in a sentence, for {@code traceln}. */
    @Override
    public String toString() {
        return subject + " is " + value
                + (hasInterval() ? " (" + low + " to " + high + ")." : ", with no interval. " + reason);
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        Snapshots.requireKnown(format);
    }
}
