package org.settlesim.lab.study;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import org.settlesim.core.Analysis;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Interval;
import org.settlesim.core.Series;

/** What one method made of one run. The method's own refusal is kept apart from the analyzer's verdict. */
record Trial(
        double error,
        double cut,
        boolean refused,
        boolean steady,
        boolean covers,
        double halfWidth,
        boolean textbookCovers,
        double mahajanMse,
        double mahajanVariance,
        double milliseconds) {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    static Trial of(Analyzer analyzer, Series series, CumulativeErrors run, double truth) {
        long start = nanoseconds();
        Analysis analysis = analyzer.analyze(series);
        long elapsed = nanoseconds() - start;
        int[] cuts = analysis.perReplication().stream()
                .mapToInt(one -> (int) Math.min(one.warmup().observations(), one.observations() - 1))
                .toArray();
        return new Trial(
                analysis.mean() - truth,
                Arrays.stream(cuts).average().orElseThrow(),
                analysis.codedRefusal().isPresent(),
                analysis.isSteady(),
                analysis.interval().map(interval -> interval.contains(truth)).orElse(false),
                analysis.interval().map(Interval::halfWidth).orElse(Double.NaN),
                run.textbookCovers(cuts),
                run.mahajanMse(cuts),
                run.mahajanVariance(cuts),
                elapsed / 1e6);
    }

    /** Processor time does not count the waits of a busy machine. */
    private static long nanoseconds() {
        return THREADS.isCurrentThreadCpuTimeSupported() ? THREADS.getCurrentThreadCpuTime() : System.nanoTime();
    }
}
