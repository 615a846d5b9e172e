package org.settlesim.samples.bench;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Detail;
import org.settlesim.core.Kind;
import org.settlesim.core.Monitor;
import org.settlesim.core.Output;
import org.settlesim.core.Recorder;
import org.settlesim.core.Statistic;

/** What asking for a percentile or a share adds to the cost of recording one value. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class StatisticBenchmark {
    private static final int VALUES = 1 << 20;

    @Param({"nothing", "percentile", "share"})
    String asked = "nothing";

    private final double[] waits = waits();
    private long step;
    private Recorder recorder = new Recorder(Kind.TALLY, Detail.SUMMARY);
    private Analyzer analyzer = Analyzer.defaults();

    /** Waits in an M/M/1 queue at load 0.8: a fifth are zero, and no two of the rest are alike. */
    private static double[] waits() {
        Random random = new Random(1);
        double[] waits = new double[VALUES];
        for (int i = 1; i < VALUES; i++) {
            waits[i] = Math.max(0, waits[i - 1] + random.nextExponential() - 1.25 * random.nextExponential());
        }
        return waits;
    }

    @Setup
    public void ask() {
        analyzer = Analyzer.defaults()
                .with(
                        switch (asked) {
                            case "percentile" -> Statistic.percentile(95);
                            case "share" -> Statistic.within(4);
                            default -> Statistic.mean();
                        });
        recorder = analyzer.recorder(Kind.TALLY, Detail.SUMMARY);
    }

    /** Recording alone, as when a file is read. */
    @Benchmark
    public void recorder() {
        recorder.add((double) ++step, waits[(int) (step & (VALUES - 1))]);
    }

    /** A whole run of a million values under a monitor, with the analyses at its checkpoints. */
    @Benchmark
    @OperationsPerInvocation(VALUES)
    public Output monitoredRun() {
        Output output = new Monitor(analyzer).tally("wait");
        for (int i = 0; i < VALUES; i++) {
            output.add(i, waits[i]);
        }
        return output;
    }
}
