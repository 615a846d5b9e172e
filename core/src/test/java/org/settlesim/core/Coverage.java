package org.settlesim.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.settlesim.core.internal.math.Moments;

/** Scores the intervals of many trials against the truth. */
final class Coverage {
    private final String name;
    private final List<Double> errors = new ArrayList<>();
    private final List<Double> halfWidths = new ArrayList<>();
    private int covered;

    Coverage(String name) {
        this.name = name;
    }

    /** Returns three binomial standard errors below a level, which chance alone reaches about once in 300 times. */
    static double floor(double level, int trials) {
        return level - 3 * Math.sqrt(level * (1 - level) / trials);
    }

    void add(double error, Optional<Interval> interval, boolean holds) {
        errors.add(Math.abs(error));
        interval.ifPresent(given -> halfWidths.add(given.halfWidth()));
        covered += interval.isPresent() && holds ? 1 : 0;
    }

    /** Prints the figures, and checks that the cover is 95% but for chance. */
    void check() {
        int given = halfWidths.size();
        double needed = errors.stream().sorted().toList().get((int) Math.ceil(0.95 * errors.size()) - 1);
        double width = given == 0
                ? Double.NaN
                : Moments.median(halfWidths.stream().mapToDouble(one -> one).toArray()) / needed;
        System.out.printf(
                Locale.ROOT,
                "%s: given %d of %d, cover %.3f, width %.2f%n",
                name,
                given,
                errors.size(),
                (double) covered / given,
                width);
        if (given > 0) {
            assertThat((double) covered / given).as(name).isGreaterThanOrEqualTo(floor(0.95, given));
        }
    }

    double shareGiven() {
        return (double) halfWidths.size() / errors.size();
    }
}
