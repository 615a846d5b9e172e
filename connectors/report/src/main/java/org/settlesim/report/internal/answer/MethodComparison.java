package org.settlesim.report.internal.answer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.settlesim.core.Analysis;
import org.settlesim.core.Analysis.RunStyle;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Results;
import org.settlesim.core.Verdict;
import org.settlesim.core.WarmupMethod;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.internal.text.Wording;
import org.settlesim.report.internal.Units;

/** What other methods make of each output. */
final class MethodComparison {
    final boolean isRequested;
    private final List<List<Analysis>> byOutput;

    MethodComparison(Results results, List<WarmupMethod> methods) {
        Analyzer analyzer = results.outputs().stream()
                .flatMap(output -> output.interval().stream())
                .reduce((earlier, last) -> last)
                .map(interval -> Analyzer.defaults().withConfidence(interval.level()))
                .orElse(Analyzer.defaults());
        this.isRequested = !methods.isEmpty();
        // No method is consulted on an unsuitable or terminating output, so each would seem to say "no warm-up".
        this.byOutput = Lists.map(
                results.outputs(),
                output -> output.verdict() != Verdict.UNSUITABLE && output.runStyle() == RunStyle.STEADY_STATE
                        ? Lists.map(
                                methods, method -> analyzer.withMethod(method).analyze(output.series()))
                        : List.of());
    }

    /** Returns the analyses of the output at this index, in the order that the methods were given. */
    List<Analysis> all(int output) {
        return byOutput.get(output);
    }

    /** Returns the analyses that have a cut, the shortest first. */
    List<Analysis> cuts(int output) {
        List<Analysis> cuts = new ArrayList<>(all(output));
        cuts.removeIf(one -> one.codedRefusal().isPresent());
        cuts.sort(Comparator.comparingDouble(one -> Units.position(one.warmup())));
        return cuts;
    }

    List<Analysis> refusals(int output) {
        return Lists.filter(all(output), one -> one.codedRefusal().isPresent());
    }

    /** Returns how far the methods agree with each other and with the reported answer, or nothing if none was run. */
    Optional<String> summary(int output, Analysis reported, Units units) {
        if (all(output).isEmpty()) {
            return Optional.empty();
        }
        List<Analysis> cuts = cuts(output);
        String share = cuts.size() + " of " + Wording.count(all(output).size(), "method") + " gave a cut";
        if (cuts.size() < 2) {
            return Optional.of(share + ".");
        }
        return Optional.of(share + ", from " + units.number(cuts.get(0).warmup()) + " to "
                + units.length(cuts.get(cuts.size() - 1).warmup()) + "; the middle one is "
                + units.number(cuts.get(cuts.size() / 2).warmup()) + "." + agreement(cuts, reported));
    }

    private static String agreement(List<Analysis> cuts, Analysis reported) {
        return reported.interval()
                .map(interval ->
                        Lists.filter(cuts, one -> interval.contains(one.mean())).size())
                .map(inside -> " The reported interval holds " + inside + " of their means.")
                .orElse("");
    }
}
