package org.settlesim.core;

import java.util.List;

/** The scenarios of one output, compared by one {@link Statistic}. A scenario with no interval takes no part. */
public final class Ranking {
    private final Statistic statistic;
    private final List<Difference> differences;
    private final List<String> couldBeLowest;
    private final List<String> couldBeHighest;

    Ranking(
            Statistic statistic,
            List<Difference> differences,
            List<String> couldBeLowest,
            List<String> couldBeHighest) {
        this.statistic = statistic;
        this.differences = List.copyOf(differences);
        this.couldBeLowest = List.copyOf(couldBeLowest);
        this.couldBeHighest = List.copyOf(couldBeHighest);
    }

    /** Returns what the scenarios are compared by. */
    public Statistic statistic() {
        return statistic;
    }

    /** Returns each scenario less the baseline, in their order. The confidence level holds for all of them together. */
    public List<Difference> differences() {
        return differences;
    }

    /** Returns the scenarios that no other is shown to be below. The truly lowest is among them, at the confidence level. */
    public List<String> couldBeLowest() {
        return couldBeLowest;
    }

    /** Returns the scenarios that no other is shown to be above. */
    public List<String> couldBeHighest() {
        return couldBeHighest;
    }
}
