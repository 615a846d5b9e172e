package org.settlesim.core.methods;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.settlesim.core.internal.catalogue.Notes;

/** The list of methods. A new one is a {@link Rule} and a line here. */
final class Catalogue {
    private static final List<Rule> RULES = List.of(
            new NoWarmup(),
            new Welch(),
            new Spc(),
            new TolerantSpc(),
            new Spc2002(),
            new TimeSeriesPlot(),
            new EnsembleAveragePlot(),
            new CumulativeMeanPlot(),
            new DeletedMeanPlot(),
            new CusumPlot(),
            new VariancePlot(),
            new EwmaChart(),
            new MserLlm2(),
            Conway.forward(),
            Conway.backward(),
            new Crossings(),
            new Schriber(),
            new AutocorrelationRule(),
            new Kimbler(),
            new EuclideanDistance(),
            new Relaxation(),
            new Tocher(),
            new Beck(),
            new TelephoneNetwork(),
            new Randomization(),
            new KeltonLaw(),
            new HeidelbergerWelch(),
            new GoodnessOfFit(),
            DistributionRule.forStaticData(),
            DistributionRule.forDynamicData(),
            new GlynnIglehart(),
            new Wassp(),
            new ChaosExponent(),
            new QueueingApproximation(),
            new SchrubenMaximum(),
            new SchrubenModified(),
            new SchrubenOptimal(),
            new RankSums(),
            VarianceRatio.batchMeans(),
            VarianceRatio.area(),
            VarianceRatio.maximum(),
            OckermanGoldsman.alone(),
            OckermanGoldsman.both(),
            OckermanGoldsman.either(),
            new Pawlikowski(),
            new ScaleInvariant());

    private static final List<MethodEntry> UNAVAILABLE = List.of(
            MethodEntry.of("neural-network", Family.HEURISTIC, Notes.of("about-neural-network"), 46)
                    .unavailable(Notes.of("neural-network-unavailable")),
            MethodEntry.of("kalman-filter", Family.STATISTICAL, Notes.of("about-kalman-filter"), 44)
                    .unavailable(Notes.of("kalman-filter-unavailable")));

    private Catalogue() {}

    static List<MethodEntry> entries() {
        List<MethodEntry> entries = new ArrayList<>();
        entries.add(MethodEntry.of("auto", Family.GENERAL, Notes.of("about-auto")));
        entries.addAll(MserNames.entries());
        RULES.forEach(rule -> entries.add(rule.entry()));
        entries.addAll(UNAVAILABLE);
        entries.sort(Comparator.comparing(MethodEntry::group));
        return List.copyOf(entries);
    }

    static Rule ruleNamed(String name) {
        for (Rule rule : RULES) {
            if (rule.entry().name().equals(name)) {
                return rule;
            }
        }
        for (MethodEntry entry : UNAVAILABLE) {
            if (entry.name().equals(name)) {
                throw new IllegalArgumentException("Method \"" + name + "\" is unavailable. "
                        + entry.codedReason().orElseThrow() + " \"settle methods\" lists the others.");
            }
        }
        List<String> names = entries().stream()
                .filter(MethodEntry::isAvailable)
                .map(MethodEntry::name)
                .collect(Collectors.toList());
        throw new IllegalArgumentException("There is no method \"" + name + "\". "
                + NameSuggester.nearest(name, names)
                        .map(near -> "Did you mean \"" + near + "\"? ")
                        .orElse("The default is \"auto\". ")
                + "\"settle methods\" lists them all.");
    }
}
