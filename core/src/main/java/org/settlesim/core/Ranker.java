package org.settlesim.core;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.settlesim.core.internal.comparison.Pairing;
import org.settlesim.core.internal.math.Lists;

/**
 * Ranks the scenarios of one output. With k of them, each difference from the baseline has the level 1 - a / (k - 1),
 * by Bonferroni's inequality. The candidates for the best come from subset selection: a scenario stays unless another
 * beats it at that same level. Only the few that look best are tried as rivals, and the baseline. That
 * can only keep more candidates, and keeps the work in proportion to k.
 */
final class Ranker {
    private static final int RIVALS = 3;

    private final List<String> names;
    private final List<Analysis> analyses;
    private final int baseline;
    private final double confidence;
    private final Map<List<Integer>, Boolean> shared = new HashMap<>();

    Ranker(List<String> names, List<Analysis> analyses, int baseline, double confidence) {
        this.names = names;
        this.analyses = analyses;
        this.baseline = baseline;
        this.confidence = confidence;
    }

    Ranking by(Statistic statistic) {
        return new Round(statistic).ranking();
    }

    /** Returns the names of the scenarios that were paired with the baseline on only some of their replications. */
    List<String> partlyPaired(Ranking byMean) {
        return byMean.differences().stream()
                .filter(Difference::isPaired)
                .map(Difference::scenario)
                .filter(name -> analyses.get(names.indexOf(name)).replications()
                        != analyses.get(baseline).replications())
                .collect(Collectors.toList());
    }

    private Pairing pairing(int one, int other, Statistic statistic) {
        return new Pairing(
                analyses.get(one).estimate(statistic).sampling().truncation,
                analyses.get(other).estimate(statistic).sampling().truncation,
                analyses.get(one).recommendedWarmup().isPresent()
                        && analyses.get(other).recommendedWarmup().isPresent());
    }

    /** The ranking by one statistic. */
    private final class Round {
        private final Statistic statistic;
        private final List<Estimate> estimates;
        private final List<Integer> ranked;
        private final double each;
        private final Map<List<Integer>, Contrast> contrasts = new HashMap<>();

        Round(Statistic statistic) {
            this.statistic = statistic;
            this.estimates = Lists.map(analyses, one -> one.estimate(statistic));
            this.ranked =
                    Lists.indices(names.size(), i -> estimates.get(i).interval().isPresent());
            this.each = (1 - confidence) / Math.max(1, ranked.size() - 1);
        }

        Ranking ranking() {
            List<Difference> differences =
                    Lists.map(Lists.indices(names.size(), i -> i != baseline), this::fromBaseline);
            return new Ranking(statistic, differences, candidates(-1), candidates(1));
        }

        private Difference fromBaseline(int one) {
            Contrast contrast = ranked.contains(one) && ranked.contains(baseline) ? contrast(one, baseline) : null;
            return new Difference(
                    names.get(one),
                    estimates.get(one),
                    names.get(baseline),
                    estimates.get(baseline),
                    contrast,
                    1 - each);
        }

        private Contrast contrast(int one, int other) {
            return contrasts.computeIfAbsent(List.of(one, other), pair -> {
                Pairing pairing = pairing(one, other, statistic);
                // The mean comes first and shows sharing best, so its finding serves the other statistics.
                boolean paired = shared.computeIfAbsent(pair, any -> pairing.sharesRandomNumbers())
                        && isWorthPairing(pairing, one, other);
                return Contrast.of(
                        estimates.get(one), estimates.get(other), paired ? Optional.of(pairing) : Optional.empty());
            });
        }

        /** Pairs leave out the replications that only one has, which a few pairs do not make up for. */
        private boolean isWorthPairing(Pairing pairing, int one, int other) {
            int fewer = Math.min(
                    analyses.get(one).replications(), analyses.get(other).replications());
            return 2 * pairing.pairs() > fewer;
        }

        /** Returns those that could be the lowest (side -1) or the highest (side 1). */
        private List<String> candidates(int side) {
            List<Integer> rivals = Stream.concat(
                            ranked.stream()
                                    .sorted(Comparator.comparingDouble(
                                            i -> -side * estimates.get(i).value()))
                                    .limit(RIVALS),
                            ranked.stream().filter(i -> i == baseline))
                    .collect(Collectors.toList());
            return ranked.stream()
                    .filter(one -> rivals.stream().noneMatch(rival -> beats(rival, one, side)))
                    .map(names::get)
                    .collect(Collectors.toList());
        }

        private boolean beats(int rival, int one, int side) {
            if (side * estimates.get(rival).value() <= side * estimates.get(one).value()) {
                return false;
            }
            boolean rivalFirst = one == baseline || (rival != baseline && rival > one);
            // The level of the differences, so that a list never contradicts the sentence beside it.
            Interval interval = (rivalFirst ? contrast(rival, one) : contrast(one, rival)).intervalAt(1 - each);
            return (rivalFirst ? side : -side) > 0 ? interval.low() > 0 : interval.high() < 0;
        }
    }
}
