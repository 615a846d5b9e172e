package org.settlesim.core.methods;

import static org.settlesim.core.methods.BiasTest.ALPHA;
import static org.settlesim.core.methods.Family.BIAS_TEST;
import static org.settlesim.core.methods.Family.GENERAL;
import static org.settlesim.core.methods.Family.GRAPHICAL;
import static org.settlesim.core.methods.Family.HEURISTIC;
import static org.settlesim.core.methods.Family.HYBRID;
import static org.settlesim.core.methods.Family.STATISTICAL;
import static org.settlesim.core.methods.MethodEntry.entry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.math.Lists;

/** The list of methods. A new one is a {@link Rule} and a row here. */
final class Catalogue {
    private static final List<NamedMethod> RULES = List.of(
            entry("none", GENERAL, Notes.of("about-none")).by(new NoWarmup()).needing(0),
            entry("welch", GRAPHICAL, Notes.of("about-welch"), 6).by(new Welch(), Welch.WINDOW),
            entry("spc", GRAPHICAL, Notes.of("about-spc"), 8).by(new Spc(ControlChartRule.FEWEST_BATCHES), Spc.BATCH),
            entry("spc-tolerant", GRAPHICAL, Notes.of("about-spc-tolerant")).by(new Spc(Spc.TOLERANT), Spc.BATCH),
            entry("spc-2002", GRAPHICAL, Notes.of("about-spc-2002")).by(new Spc2002(), Spc2002.BATCH),
            entry("time-series", GRAPHICAL, Notes.of("about-time-series"), 1).by(new TimeSeriesPlot()),
            entry("ensemble-average", GRAPHICAL, Notes.of("about-ensemble-average"), 2)
                    .by(new EnsembleAveragePlot(), EnsembleAveragePlot.BATCHES),
            entry("cumulative-mean", GRAPHICAL, Notes.of("about-cumulative-mean"), 3)
                    .by(new CumulativeMeanPlot(), CumulativeMeanPlot.TOLERANCE),
            entry("deleted-cumulative-mean", GRAPHICAL, Notes.of("about-deleted-cumulative-mean"), 4)
                    .by(new DeletedMeanPlot(), DeletedMeanPlot.BATCHES, DeletedMeanPlot.CLOSENESS),
            entry("cusum", GRAPHICAL, Notes.of("about-cusum"), 5).by(new CusumPlot(), CusumPlot.BATCHES),
            entry("variance-plot", GRAPHICAL, Notes.of("about-variance-plot"), 7)
                    .by(new VariancePlot(), VariancePlot.BATCHES),
            entry("ewma", GRAPHICAL, Notes.of("about-ewma"), 29)
                    .by(new EwmaChart(), EwmaChart.BATCHES, EwmaChart.LAMBDA, EwmaChart.WIDTH, EwmaChart.INSIDE),
            entry(MserLlm2.NAME, HEURISTIC, Notes.of("about-mser-llm2")).by(new MserLlm2(), MserLlm2.BATCH),
            entry("conway", HEURISTIC, Notes.of("about-conway"), 10)
                    .by(Conway.FORWARD, Conway.BATCH)
                    .needing(Conway.FEWEST_BATCHES),
            entry("conway-backward", HEURISTIC, Notes.of("about-conway-backward"), 11)
                    .by(Conway.BACKWARD, Conway.BATCH)
                    .needing(Conway.FEWEST_BATCHES),
            entry("crossings", HEURISTIC, Notes.of("about-crossings"), 12)
                    .by(new Crossings(), Crossings.COUNT)
                    .needing(4),
            entry("schriber", HEURISTIC, Notes.of("about-schriber"), 9)
                    .by(new Schriber(), Schriber.BATCHES, Schriber.COUNT, Schriber.TOLERANCE),
            entry("autocorrelation", HEURISTIC, Notes.of("about-autocorrelation"), 13)
                    .by(new AutocorrelationRule()),
            entry("kimbler", HEURISTIC, Notes.of("about-kimbler"), 43)
                    .by(new Kimbler(), Kimbler.SMOOTHING, Kimbler.LAMBDA, Kimbler.SIGNAL)
                    .needing(4),
            entry("euclidean-distance", HEURISTIC, Notes.of("about-euclidean-distance"), 45)
                    .by(new EuclideanDistance())
                    .needing(2 * EuclideanDistance.GROUP * EuclideanDistance.IN_A_ROW),
            entry("relaxation", HEURISTIC, Notes.of("about-relaxation"), 17)
                    .by(new Relaxation(), Relaxation.LOAD, Relaxation.SERVICE, Relaxation.SERVERS, Relaxation.STAGES)
                    .needing(2),
            entry("tocher", HEURISTIC, Notes.of("about-tocher"), 42)
                    .by(new Tocher(), Tocher.CYCLE, Tocher.CYCLES)
                    .needing(2),
            entry("beck", HEURISTIC, Notes.of("about-beck"), 41)
                    .by(new Beck(), Beck.CYCLE)
                    .needing(Beck.FEWEST_VALUES),
            entry("telephone-network", HEURISTIC, Notes.of("about-telephone-network"), 34)
                    .by(new TelephoneNetwork(), TelephoneNetwork.WINDOW, ALPHA),
            entry("randomization", STATISTICAL, Notes.of("about-randomization"), 19)
                    .by(new Randomization(), ALPHA, Randomization.SHUFFLES, Randomization.SEED),
            entry("kelton-law", STATISTICAL, Notes.of("about-kelton-law"), 18)
                    .by(new KeltonLaw(), ALPHA, KeltonLaw.BATCHES),
            entry("heidelberger-welch", STATISTICAL, Notes.of("about-heidelberger-welch"))
                    .by(new HeidelbergerWelch(), ALPHA)
                    .needing(2 * HeidelbergerWelch.FEWEST_TO_TEST),
            entry("goodness-of-fit", STATISTICAL, Notes.of("about-goodness-of-fit"), 16)
                    .by(new GoodnessOfFit(), ALPHA, GoodnessOfFit.BATCH),
            entry("asd", STATISTICAL, Notes.of("about-asd"), 30)
                    .by(DistributionRule.STATIC, ALPHA, DistributionRule.MISSES),
            entry("add", STATISTICAL, Notes.of("about-add"), 31)
                    .by(DistributionRule.DYNAMIC, ALPHA, DistributionRule.MISSES, DistributionRule.RATIO),
            entry("glynn-iglehart", STATISTICAL, Notes.of("about-glynn-iglehart"), 37)
                    .by(new GlynnIglehart(), Randomization.SEED),
            entry("wassp", STATISTICAL, Notes.of("about-wassp"), 38)
                    .by(new Wassp(), Wassp.ALPHA)
                    .needing(Wassp.BATCHES),
            entry("chaos-m1", STATISTICAL, Notes.of("about-chaos-m1"), 40)
                    .by(new ChaosExponent(), ChaosExponent.LIMIT)
                    .needing(2 * (ChaosExponent.STRETCH + 2)),
            entry("mseasvt", STATISTICAL, Notes.of("about-mseasvt"), 39)
                    .by(new QueueingApproximation(), QueueingApproximation.MEAN),
            entry("schruben-maximum", BIAS_TEST, Notes.of("about-schruben-maximum"), 20)
                    .by(new SchrubenMaximum(), ALPHA),
            entry("schruben-modified", BIAS_TEST, Notes.of("about-schruben-modified"), 21)
                    .by(new SchrubenModified(), ALPHA, SchrubenModified.BATCH),
            entry("schruben-optimal", BIAS_TEST, Notes.of("about-schruben-optimal"), 22)
                    .by(new SchrubenOptimal(), ALPHA),
            entry("rank", BIAS_TEST, Notes.of("about-rank"), 23).by(new RankSums(), ALPHA, RankSums.BATCHES),
            entry("batch-means", BIAS_TEST, Notes.of("about-batch-means"), 25)
                    .by(VarianceRatio.BATCH_MEANS, ALPHA, VarianceRatio.BATCH_MEANS.batches()),
            entry("batch-area", BIAS_TEST, Notes.of("about-batch-area"), 26)
                    .by(VarianceRatio.AREA, ALPHA, VarianceRatio.AREA.batches()),
            entry("batch-maximum", BIAS_TEST, Notes.of("about-batch-maximum"), 24)
                    .by(VarianceRatio.MAXIMUM, ALPHA, VarianceRatio.MAXIMUM.batches()),
            entry("ockerman-goldsman-t", BIAS_TEST, Notes.of("about-ockerman-goldsman-t"), 35)
                    .by(OckermanGoldsman.ALONE, ALPHA),
            entry("ockerman-goldsman-both", BIAS_TEST, Notes.of("about-ockerman-goldsman-both"), 36)
                    .by(OckermanGoldsman.BOTH, ALPHA),
            entry("ockerman-goldsman-either", BIAS_TEST, Notes.of("about-ockerman-goldsman-either"), 36)
                    .by(OckermanGoldsman.EITHER, ALPHA),
            entry("pawlikowski", HYBRID, Notes.of("about-pawlikowski"), 27)
                    .by(new Pawlikowski(), ALPHA, Pawlikowski.WINDOW)
                    .needing(2 * Pawlikowski.SHORTEST_WINDOW),
            entry("scale-invariant", HYBRID, Notes.of("about-scale-invariant"), 28)
                    .by(new ScaleInvariant(), ALPHA, ScaleInvariant.START));

    private static final List<MethodEntry> UNAVAILABLE = List.of(
            entry("neural-network", HEURISTIC, Notes.of("about-neural-network"), 46)
                    .unavailable(Notes.of("neural-network-unavailable")),
            entry("kalman-filter", STATISTICAL, Notes.of("about-kalman-filter"), 44)
                    .unavailable(Notes.of("kalman-filter-unavailable")));

    private Catalogue() {}

    static List<MethodEntry> entries() {
        List<MethodEntry> entries = new ArrayList<>();
        entries.add(entry("auto", GENERAL, Notes.of("about-auto")));
        entries.addAll(MserNames.entries());
        RULES.forEach(rule -> entries.add(rule.entry));
        entries.addAll(UNAVAILABLE);
        entries.sort(Comparator.comparing(entry -> entry.family));
        return List.copyOf(entries);
    }

    static NamedMethod ruleNamed(String name) {
        for (NamedMethod rule : RULES) {
            if (rule.entry.name().equals(name)) {
                return rule;
            }
        }
        for (MethodEntry entry : UNAVAILABLE) {
            if (entry.name().equals(name)) {
                throw new IllegalArgumentException("Method \"" + name + "\" is unavailable. "
                        + entry.codedReason().orElseThrow() + " \"settle methods\" lists the others.");
            }
        }
        List<String> names = Lists.map(Lists.filter(entries(), MethodEntry::isAvailable), MethodEntry::name);
        throw new IllegalArgumentException("There is no method \"" + name + "\". "
                + NameSuggester.nearest(name, names)
                        .map(near -> "Did you mean \"" + near + "\"? ")
                        .orElse("The default is \"auto\". ")
                + "\"settle methods\" lists them all.");
    }
}
