package org.settlesim.anylogic;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Precision;
import org.settlesim.core.Series;
import org.settlesim.core.Statistic;
import org.settlesim.core.internal.math.Lists;

/** The replications of one scenario, in an order that does not depend on when they finished. Immutable. */
final class Scenario implements Serializable {
    private static final long serialVersionUID = 1;

    private final String name;
    private final List<Run> runs;

    Scenario(String name, List<Run> runs) {
        this.name = name;
        this.runs = List.copyOf(runs);
    }

    Scenario with(Run run) {
        if (run.number() != null && runs.stream().map(Run::number).anyMatch(run.number()::equals)) {
            throw new IllegalArgumentException("Scenario \"" + name + "\" already has replication " + run.number()
                    + ". Put every varied parameter in the scenario's name, or leave the number out.");
        }
        for (WarmupResult output : run.outputs()) {
            output.series().ifPresent(this::requireSameKind);
        }
        List<Run> more = new ArrayList<>(runs);
        more.add(run);
        more.sort(Run.ORDER);
        return new Scenario(name, more);
    }

    private void requireSameKind(Series added) {
        Optional<Series> earlier = runs.stream()
                .flatMap(run -> run.output(added.name()).flatMap(WarmupResult::series).stream())
                .findFirst();
        if (earlier.isPresent() && earlier.get().kind() != added.kind()) {
            throw new IllegalArgumentException("In scenario \"" + name + "\", \"" + added.name()
                    + "\" is a tally in one replication and a level in another. Give one of them another name.");
        }
    }

    String name() {
        return name;
    }

    boolean isNumbered() {
        return runs.stream().allMatch(run -> run.number() != null);
    }

    int size() {
        return runs.size();
    }

    List<String> outputNames() {
        return runs.stream()
                .flatMap(run -> run.outputs().stream())
                .map(WarmupResult::name)
                .distinct()
                .collect(Collectors.toList());
    }

    List<WarmupResult> results(Analyzer analyzer) {
        return Lists.map(outputNames(), output -> result(output, analyzer));
    }

    WarmupResult result(String output, Analyzer analyzer) {
        if (!outputNames().contains(output)) {
            throw new IllegalArgumentException("Scenario \"" + name + "\" has no output \"" + output
                    + "\". The outputs are " + outputNames() + ".");
        }
        List<Run> distinct = distinctRuns();
        List<WarmupResult> parts = Lists.flatMap(distinct, run -> run.output(output).stream());
        List<Series> series = Lists.flatMap(distinct, run -> run.labelled(output).stream());
        List<String> warnings = parts.stream()
                .flatMap(part -> part.ownWarnings().stream())
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new));
        if (distinct.size() < runs.size()) {
            warnings.add("Of " + runs.size() + " replications, " + (runs.size() - distinct.size())
                    + " only repeated another and were left out. Give each its own random seed.");
        }
        if (series.size() < distinct.size()) {
            warnings.add("\"" + output + "\" has values in only " + series.size() + " of " + distinct.size()
                    + " replications.");
        }
        Series joined = series.isEmpty() ? null : Series.join(series);
        if (joined != null
                && IntStream.range(0, joined.replications())
                        .anyMatch(i -> joined.duplicateOf(i).isPresent())) {
            warnings.add(
                    "\"" + output
                            + "\" is the same in some replications that otherwise differ. If it is random, give its random stream a new seed in each.");
        }
        return new WarmupResult(output, joined, withOwnPrecision(asRecorded(analyzer, parts), parts), warnings);
    }

    /** Adds what every run was asked for in its model: percentiles, shares, and being terminating. */
    static Analyzer asRecorded(Analyzer common, List<WarmupResult> parts) {
        if (parts.isEmpty()) {
            return common;
        }
        Analyzer analyzer = common;
        for (Statistic statistic : parts.get(0).analyzer().statistics()) {
            if (parts.stream().allMatch(part -> part.analyzer().statistics().contains(statistic))) {
                analyzer = analyzer.with(statistic);
            }
        }
        return parts.stream().allMatch(part -> part.analyzer().isTerminating()) ? analyzer.asTerminating() : analyzer;
    }

    /** Runs that agree in every output are left out whole, since the analysis keeps those of an output that hardly varies. */
    private List<Run> distinctRuns() {
        Set<String> seen = new HashSet<>();
        return Lists.filter(runs, run -> seen.add(run.fingerprint()));
    }

    /** An output's own absolute precision takes the place of the share that the other outputs are held to. */
    private static Analyzer withOwnPrecision(Analyzer common, List<WarmupResult> parts) {
        return parts.stream()
                .flatMap(part -> part.analyzer().precision().stream())
                .filter(precision -> !precision.isRelative())
                .min(Comparator.comparingDouble(Precision::amount))
                .map(common::withPrecision)
                .orElse(common);
    }
}
