package org.settlesim.anylogic;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.Advice;
import org.settlesim.core.Analysis;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Comparison;
import org.settlesim.core.Precision;
import org.settlesim.core.Readiness;
import org.settlesim.core.Results;
import org.settlesim.core.Span;
import org.settlesim.core.Status;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.methods.Methods;

/**
 * Collects the runs of a parameter-variation or Monte Carlo experiment by scenario, and analyses each scenario's
 * replications together. Safe to use from parallel runs, and the answers do not depend on the order they finish in.
 * It gives the percentiles and shares that every run's {@link Warmup} was asked for.
 *
 * <pre>{@code
 * replications.add("servers=" + root.servers, root.warmup);      // after each run
 * double mean = replications.result("servers=3", "wait").mean();
 * }</pre>
 */
public final class Replications implements Serializable {
    private static final long serialVersionUID = 1;

    private static final String UNPROVEN =
            "\nThe outputs have not yet looked steady for long enough to rely on that; make more or longer runs.";

    private final int format;
    private final Map<String, Scenario> scenarios = new TreeMap<>();
    private volatile Analyzer analyzer = Analyzer.defaults();

    /** Makes an empty collector with the {@code auto} method and 95% intervals. */
    public Replications() {
        this.format = Snapshots.FORMAT;
    }

    /** Chooses the method, as {@link Warmup#useMethod} does. Choose it there too, so that runs keep every value. */
    public synchronized Replications useMethod(String name) {
        Objects.requireNonNull(name, "name");
        analyzer = analyzer.withMethod(Methods.named(name));
        return this;
    }

    /** Chooses the level of the intervals, such as 0.90. */
    public synchronized Replications useConfidence(double level) {
        analyzer = analyzer.withConfidence(level);
        return this;
    }

    /** Takes the runs as terminating, as it does unasked if each had {@link Warmup#useTerminating}. */
    public synchronized Replications useTerminating() {
        analyzer = analyzer.asTerminating();
        return this;
    }

    /**
     * Takes what a finished run has recorded. Only the data are kept, not the Warmup or its model.
     *
     * @throws IllegalArgumentException if the scenario took this Warmup before, and it has recorded more since
     */
    public void add(String scenario, Warmup run) {
        Objects.requireNonNull(run, "run");
        collect(scenario, null, run);
    }

    /**
     * Takes a finished run with its number, which sets the order of replications in the analysis.
     *
     * @throws IllegalArgumentException if the scenario has this number already
     */
    public void add(String scenario, int replication, Warmup run) {
        Objects.requireNonNull(run, "run");
        collect(scenario, replication, run);
    }

    private void collect(String scenario, @Nullable Integer number, Warmup warmup) {
        NameCheck.checked("A scenario", scenario);
        Run run = new Run(number, warmup.results());
        if (run.outputs().isEmpty()) {
            throw new IllegalArgumentException("This run of scenario \"" + scenario
                    + "\" has no outputs. Pass the Warmup that the model's tallies and levels were made from.");
        }
        warmup.requireOneRun(this, scenario);
        synchronized (this) {
            Scenario earlier = scenarios.getOrDefault(scenario, new Scenario(scenario, List.of()));
            scenarios.put(scenario, earlier.with(run));
        }
    }

    /** Returns the names of the scenarios, sorted. */
    public synchronized List<String> scenarios() {
        return List.copyOf(scenarios.keySet());
    }

    /** Returns how many runs of this scenario have been added, which may be none. */
    public synchronized int count(String scenario) {
        Objects.requireNonNull(scenario, "scenario");
        Scenario found = scenarios.get(scenario);
        return found == null ? 0 : found.size();
    }

    /** Returns one output's warm-up, common to the replications, with its mean and interval across them. */
    public WarmupResult result(String scenario, String output) {
        Objects.requireNonNull(scenario, "scenario");
        Objects.requireNonNull(output, "output");
        return named(scenario).result(output, analyzer);
    }

    /**
     * Returns the warm-up for a scenario: the longest over its steady outputs, 0 for terminating runs, or nothing if none
     * is steady.
     */
    public OptionalDouble warmupTime(String scenario) {
        Objects.requireNonNull(scenario, "scenario");
        Results results = report(scenario).results;
        return results.outputs().stream().anyMatch(Analysis::isTerminating)
                ? OptionalDouble.of(0)
                : results.warmup().map(Span::time).orElse(OptionalDouble.empty());
    }

    /**
     * Returns whether some output is not yet steady and within this share of its mean, or the scenario has no runs. More
     * replications do not cure runs that are too short, so set a limit on their number and read {@link #advice}.
     */
    public boolean needsMore(String scenario, double share) {
        Objects.requireNonNull(scenario, "scenario");
        Analyzer aiming = analyzer.withPrecision(Precision.relative(share));
        if (count(scenario) == 0) {
            return true;
        }
        List<WarmupResult> outputs = named(scenario).results(aiming);
        return !outputs.stream().allMatch(WarmupResult::hasValues)
                || new Readiness().look(new ModelReport(scenario, outputs).results, aiming, Readiness.Stage.ENDED)
                        != Status.PRECISE;
    }

    /** Returns a line for each output on what it would take to be within this share of its mean. */
    public String advice(String scenario, double share) {
        Objects.requireNonNull(scenario, "scenario");
        List<WarmupResult> outputs = named(scenario).results(analyzer.withPrecision(Precision.relative(share)));
        boolean onlyUnproven = outputs.stream()
                        .allMatch(
                                result -> result.hasValues() && adviceOn(result).confirmed())
                && needsMore(scenario, share);
        return outputs.stream()
                .map(result -> result.hasValues()
                        ? "\"" + result.name() + "\": "
                                + adviceOn(result).codedText().text()
                                + result.ownWarnings().stream().map(" "::concat).collect(Collectors.joining())
                        : result.reason())
                .collect(Collectors.joining("\n", "", onlyUnproven ? UNPROVEN : ""));
    }

    private static Advice adviceOn(WarmupResult result) {
        return result.analysis().advice().orElseThrow();
    }

    /** Returns the results of a scenario as text, for {@code traceln}. */
    public String summary(String scenario) {
        Objects.requireNonNull(scenario, "scenario");
        return report(scenario).text();
    }

    /** Writes the HTML report on a scenario, replacing the file, and returns its full path. */
    public Path writeReport(String scenario, String file) {
        Objects.requireNonNull(scenario, "scenario");
        Objects.requireNonNull(file, "file");
        return report(scenario).write(file);
    }

    /**
     * Returns every scenario's difference from the baseline, and those that could be the best. Runs with the same number
     * are paired if they share their random numbers.
     *
     * @throws IllegalArgumentException if there are fewer than two scenarios, or none of this name
     */
    public Comparison compare(String baseline) {
        Objects.requireNonNull(baseline, "baseline");
        return compared(baseline).comparison;
    }

    /** Returns what {@link #compare} finds as text, for {@code traceln}. */
    public String comparisonSummary(String baseline) {
        Objects.requireNonNull(baseline, "baseline");
        return compared(baseline).report().text();
    }

    /** Writes the HTML report on what {@link #compare} finds, replacing the file, and returns its full path. */
    public Path writeComparison(String baseline, String file) {
        Objects.requireNonNull(baseline, "baseline");
        Objects.requireNonNull(file, "file");
        return ModelReport.write(file, compared(baseline).report().html());
    }

    private ScenarioReport compared(String baseline) {
        return new ScenarioReport(Lists.map(scenarios(), this::named), baseline, analyzer);
    }

    private ModelReport report(String scenario) {
        return new ModelReport(scenario, named(scenario).results(analyzer));
    }

    private synchronized Scenario named(String scenario) {
        Scenario found = scenarios.get(scenario);
        if (found == null) {
            throw new IllegalArgumentException(
                    "There is no scenario \"" + scenario + "\". The scenarios are " + scenarios.keySet() + ".");
        }
        return found;
    }

    private synchronized void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        Snapshots.requireKnown(format);
    }
}
