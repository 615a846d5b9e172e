package org.settlesim.lab.process;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.settlesim.core.internal.text.Rounding;

/** A random process whose truth is known, with a run length and a number of replications. Immutable. */
public final class TestProcess {
    /** A run is held in memory several times over, on each thread. */
    private static final long MOST_VALUES = 10_000_000;

    private static final int SHORTEST = 10;
    private static final int EXPORTED_DIGITS = 10;

    private final String name;
    private final String description;
    private final Model model;
    private final OptionalDouble mean;
    private final int length;
    private final int replications;

    TestProcess(String name, String description, Model model, OptionalDouble mean, int length, int replications) {
        this.name = name;
        this.description = description;
        this.model = model;
        this.mean = mean;
        this.length = length;
        this.replications = replications;
    }

    /** Returns the name that {@link Processes#named} takes, such as {@code mm1-0.8}. */
    public String name() {
        return name;
    }

    /** Returns what the process is, in one line for a person. */
    public String description() {
        return description;
    }

    /** Returns the steady-state mean, or nothing if the run never settles, so that "steady" is the wrong verdict. */
    public OptionalDouble mean() {
        return mean;
    }

    /** Returns the number of observations in a replication. */
    public int length() {
        return length;
    }

    /** Returns the number of independent replications in one run. */
    public int replications() {
        return replications;
    }

    /** Returns the same process with another number of observations in a replication, and of replications. */
    public TestProcess withSize(int observations, int count) {
        if (observations < SHORTEST) {
            throw new IllegalArgumentException("A replication needs at least " + SHORTEST
                    + " observations, but the length is " + observations + ".");
        }
        if (count < 1) {
            throw new IllegalArgumentException("A run needs at least 1 replication, but has " + count + ".");
        }
        if ((long) observations * count > MOST_VALUES) {
            throw new IllegalArgumentException("A run of " + name + " would hold " + (long) observations * count
                    + " values, and the limit is " + MOST_VALUES + ". Choose a shorter length or fewer replications.");
        }
        return new TestProcess(name, description, model, mean, observations, count);
    }

    /** Returns one run as a row for each replication. The same seed and run give the same values on every machine. */
    public double[][] draw(long seed, int run) {
        double[][] rows = new double[replications][];
        for (int i = 0; i < replications; i++) {
            rows[i] = model.draw(new Draws(seed, name, run, i), length);
        }
        return rows;
    }

    /** Writes run 0 as a table that {@code settle analyze} reads, to ten significant digits. */
    public void writeCsv(long seed, Appendable out) throws IOException {
        Objects.requireNonNull(out, "out");
        for (int i = 0; i < replications; i++) {
            List<Model.Column> columns = model.table(new Draws(seed, name, 0, i), length);
            if (i == 0) {
                out.append("replication");
                for (Model.Column column : columns) {
                    out.append(',').append(column.header());
                }
                out.append('\n');
            }
            for (int row = 0; row < length; row++) {
                out.append(Integer.toString(i + 1));
                for (Model.Column column : columns) {
                    out.append(',').append(digits(column.values()[row]));
                }
                out.append('\n');
            }
        }
    }

    /** Double.toString is avoided because its digits changed in JDK 19. */
    private static String digits(double value) {
        return Rounding.significant(new BigDecimal(value), EXPORTED_DIGITS, RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** Returns the same as {@link #name()}. */
    @Override
    public String toString() {
        return name;
    }
}
