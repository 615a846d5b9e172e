package org.settlesim.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.settlesim.core.Analysis;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Results;
import org.settlesim.core.Verdict;
import org.settlesim.core.WarmupMethod;
import org.settlesim.core.internal.text.Wording;

/** What other methods make of each output. */
public final class MethodComparison {
    private final List<List<Analysis>> byOutput;
    private final boolean requested;

    private MethodComparison(List<List<Analysis>> byOutput, boolean requested) {
        this.byOutput = byOutput;
        this.requested = requested;
    }

    public static MethodComparison of(Results results, List<WarmupMethod> methods) {
        Analyzer analyzer = Analyzer.defaults();
        for (Analysis output : results.outputs()) {
            if (output.interval().isPresent()) {
                analyzer = analyzer.withConfidence(output.interval().get().level());
            }
        }
        List<List<Analysis>> byOutput = new ArrayList<>();
        for (Analysis output : results.outputs()) {
            List<Analysis> others = new ArrayList<>();
            // No method is consulted on an unsuitable or terminating output, so each would seem to say "no warm-up".
            if (output.verdict() != Verdict.UNSUITABLE && RunStyle.of(output) == RunStyle.STEADY_STATE) {
                for (WarmupMethod method : methods) {
                    others.add(analyzer.withMethod(method).analyze(output.series()));
                }
            }
            byOutput.add(others);
        }
        return new MethodComparison(byOutput, !methods.isEmpty());
    }

    public boolean isRequested() {
        return requested;
    }

    /** Returns the analyses of the output at this index, in the order that the methods were given. */
    public List<Analysis> all(int output) {
        return byOutput.get(output);
    }

    /** Returns the analyses that have a cut, the shortest first. */
    public List<Analysis> cuts(int output) {
        List<Analysis> cuts = new ArrayList<>(all(output));
        cuts.removeIf(one -> one.codedRefusal().isPresent());
        cuts.sort(Comparator.comparingDouble(one -> Units.position(one.warmup())));
        return cuts;
    }

    public List<Analysis> refusals(int output) {
        List<Analysis> refusals = new ArrayList<>(all(output));
        refusals.removeIf(one -> one.codedRefusal().isEmpty());
        return refusals;
    }

    /** Returns how far the methods agree with each other and with the reported answer, or nothing if none was run. */
    public Optional<String> summary(int output, Analysis reported, Units units) {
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
                .map(interval -> cuts.stream()
                        .filter(one -> interval.contains(one.mean()))
                        .count())
                .map(inside -> " The reported interval holds " + inside + " of their means.")
                .orElse("");
    }
}
