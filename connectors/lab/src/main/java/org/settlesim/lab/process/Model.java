package org.settlesim.lab.process;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Makes one replication of a process. */
@FunctionalInterface
interface Model {
    /** Returns the output that methods are judged on. */
    double[] draw(Draws draws, int length);

    /** Returns the same replication as the columns of an export, with a clock and other outputs if it has any. */
    default List<Column> table(Draws draws, int length) {
        return List.of(new Column("value", draw(draws, length)));
    }

    /** Returns this model with a function of the observation's number, counted from 1, added to it. */
    default Model plus(DoubleUnaryOperator bias) {
        return (draws, length) -> {
            double[] values = draw(draws, length);
            for (int i = 0; i < length; i++) {
                values[i] += bias.applyAsDouble(i + 1);
            }
            return values;
        };
    }

    /** One named column of an export. */
    @SuppressWarnings("ArrayRecordComponent")
    record Column(String header, double[] values) {}
}
