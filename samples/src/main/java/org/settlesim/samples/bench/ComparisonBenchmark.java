package org.settlesim.samples.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Comparison;
import org.settlesim.core.Scenario;
import org.settlesim.core.Series;

/** How the cost of a comparison grows with its scenarios, each of 10 runs of 4,000 values on shared seeds. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(1)
public class ComparisonBenchmark {
    private final List<Scenario> scenarios = queues();

    private static List<Scenario> queues() {
        List<Scenario> all = new ArrayList<>();
        for (int s = 0; s < 100; s++) {
            List<Series> runs = new ArrayList<>();
            for (int seed = 1; seed <= 10; seed++) {
                runs.add(Series.tally("wait", waits(new Random(seed), 0.65 + 0.05 * Math.sin(s))));
            }
            all.add(Scenario.of("s" + s, List.of(Series.join(runs))));
        }
        return all;
    }

    /** Lindley's recursion for a single server. */
    private static double[] waits(Random random, double load) {
        double[] waits = new double[4000];
        for (int i = 1; i < waits.length; i++) {
            waits[i] = Math.max(
                    0, waits[i - 1] - load * Math.log(1 - random.nextDouble()) + Math.log(1 - random.nextDouble()));
        }
        return waits;
    }

    @Benchmark
    public Comparison ten() {
        return Analyzer.defaults().compare(scenarios.subList(0, 10));
    }

    @Benchmark
    public Comparison hundred() {
        return Analyzer.defaults().compare(scenarios);
    }
}
