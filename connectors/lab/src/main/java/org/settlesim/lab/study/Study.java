package org.settlesim.lab.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Series;
import org.settlesim.core.WarmupMethod;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.lab.process.TestProcess;

/**
 * Tries warm-up methods on processes whose truth is known. Immutable. Every figure but time depends on the seed and
 * the number of runs alone: not on the threads, nor on which other methods and processes take part.
 *
 * <pre>{@code
 * StudyReport report = Study.ofRuns(200).compare(methods, Processes.matching("robinson"), share -> {});
 * }</pre>
 */
public final class Study {
    private static final int FEWEST_RUNS = 2;
    private static final int MOST_RUNS = 20_000;
    private static final int MOST_THREADS = 1024;

    private final int runs;
    private final long seed;
    private final int threads;

    private Study(int runs, long seed, int threads) {
        this.runs = runs;
        this.seed = seed;
        this.threads = threads;
    }

    /** Returns a study of so many independent runs of each process, with seed 1 and a thread for each processor. */
    public static Study ofRuns(int runs) {
        if (runs < FEWEST_RUNS || runs > MOST_RUNS) {
            throw new IllegalArgumentException(
                    "A study takes from " + FEWEST_RUNS + " to " + MOST_RUNS + " runs, but was given " + runs + ".");
        }
        return new Study(runs, 1, Runtime.getRuntime().availableProcessors());
    }

    /** Returns a copy that draws its runs from this seed. */
    public Study withSeed(long chosen) {
        return new Study(runs, chosen, threads);
    }

    /** Returns a copy that works on so many threads, from 1 to 1024. Only the time taken changes. */
    public Study withThreads(int count) {
        if (count < 1 || count > MOST_THREADS) {
            throw new IllegalArgumentException(
                    "A study takes from 1 to " + MOST_THREADS + " threads, but was given " + count + ".");
        }
        return new Study(runs, seed, count);
    }

    /**
     * Scores each method on each process. All methods see the same runs.
     *
     * @param progress is told the share done, on the calling thread
     * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
     */
    public StudyReport compare(List<WarmupMethod> methods, List<TestProcess> processes, DoubleConsumer progress) {
        Objects.requireNonNull(methods, "methods");
        Objects.requireNonNull(processes, "processes");
        Objects.requireNonNull(progress, "progress");
        if (methods.isEmpty() || processes.isEmpty()) {
            throw new IllegalArgumentException("A study needs at least one method and one process.");
        }
        long total =
                processes.stream().mapToLong(one -> Workers.work(one, runs)).sum();
        Workers workers = new Workers(threads, total, progress);
        List<ProcessScores> outcomes = new ArrayList<>();
        for (TestProcess process : processes) {
            outcomes.add(score(process, methods, workers.each(process, runs, run -> tryAll(methods, process, run))));
        }
        return new Scoreboard(outcomes, runs, seed);
    }

    /**
     * Repeats the experiments of Hwang, Robinson and Mahajan, and sets their figures beside the new ones. Hwang made
     * 1000 runs. The costly job shop gets one for every 25 of the study's, and at least 4.
     *
     * @param progress is told the share done, on the calling thread
     */
    public StudyReport reproduce(DoubleConsumer progress) {
        Objects.requireNonNull(progress, "progress");
        List<Paper> papers = List.of(new Hwang(runs, seed), new Robinson(runs, seed), new Mahajan(runs, seed));
        Workers workers =
                new Workers(threads, papers.stream().mapToLong(Paper::work).sum(), progress);
        return new Reproduction(Lists.map(papers, paper -> paper.repeat(workers)), runs, seed);
    }

    private record Attempts(Hindsight.Baseline baseline, List<Trial> trials) {}

    private Attempts tryAll(List<WarmupMethod> methods, TestProcess process, int number) {
        double[][] rows = process.draw(seed, number);
        double truth = process.mean().orElse(0);
        CumulativeErrors run = new CumulativeErrors(rows, truth, Score.CONFIDENCE);
        Series series = Series.join(Lists.map(List.of(rows), row -> Series.tally("value", row)));
        Analyzer analyzer = Analyzer.defaults().withConfidence(Score.CONFIDENCE);
        List<Trial> trials = new ArrayList<>();
        for (WarmupMethod method : methods) {
            try {
                trials.add(Trial.of(analyzer.withMethod(method), series, run, truth));
            } catch (RuntimeException e) {
                throw new IllegalStateException(
                        "Method " + method.name() + " failed on " + process + ", seed " + seed + ", run " + number
                                + ": " + e,
                        e);
            }
        }
        return new Attempts(new Hindsight.Baseline(run, process.length()), trials);
    }

    private static ProcessScores score(TestProcess process, List<WarmupMethod> methods, List<Attempts> attempts) {
        Hindsight hindsight = new Hindsight(Lists.map(attempts, Attempts::baseline));
        boolean settles = process.mean().isPresent();
        List<Score> scores = new ArrayList<>();
        for (WarmupMethod method : methods) {
            int index = scores.size();
            List<Trial> trials = Lists.map(attempts, one -> one.trials().get(index));
            scores.add(settles ? new Score(method.name(), trials, hindsight) : new Score(method.name(), trials));
        }
        return new ProcessScores(
                process, settles ? OptionalInt.of(hindsight.bestCut(process.length())) : OptionalInt.empty(), scores);
    }
}
