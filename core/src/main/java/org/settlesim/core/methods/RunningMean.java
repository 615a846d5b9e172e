package org.settlesim.core.methods;

import org.settlesim.core.internal.math.Lists;

/** The mean of the values so far, worked out only as far as a rule reads. */
final class RunningMean {
    private final Steps values;
    private final double first;
    private int count;
    private double sum;

    RunningMean(Steps values) {
        this.values = values;
        this.first = values.at(0);
    }

    /** Returns the mean of the first so many values, which are at least as many as at the last call. */
    double ofFirst(int wanted) {
        for (; count < wanted; count++) {
            sum += values.at(count) - first;
        }
        return first + sum / count;
    }

    static double[] atEach(Steps values) {
        RunningMean running = new RunningMean(values);
        return Lists.tabulate(values.length(), i -> running.ofFirst(i + 1));
    }
}
