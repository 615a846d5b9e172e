package org.settlesim.lab.study;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Mser;
import org.settlesim.lab.process.Processes;
import org.settlesim.lab.process.TestProcess;

/** MSER on a ramp and on a queue: Hwang (2017), tables 7.1 and 7.2 and section 7.2.2.1. */
record Hwang(int runs, long seed) implements Paper {
    private static final TestProcess RAMP = Processes.named("hwang-ramp");
    private static final TestProcess QUEUE = Processes.named("hwang-mm1-0.9");
    private static final int HIS_RUNS = 1000;
    private static final int[] BATCHES = {1, 5, 10};
    private static final List<Statistic> MEANS =
            List.of(his(0.499825, 0.002850), his(0.499789, 0.002851), his(0.499777, 0.002829));
    private static final List<Statistic> CUTS =
            List.of(his(146.919, 1.7708), his(152.595, 9.8858), his(157.85, 21.1764));

    /** From table 7.12, for batches of 10; he gives none beside the two means themselves. */
    private static final double QUEUE_DEVIATION = 6.876;

    private static Statistic his(double mean, double deviation) {
        return new Statistic(mean, deviation / Math.sqrt(HIS_RUNS));
    }

    @Override
    public long work() {
        return Workers.work(RAMP, runs) + Workers.work(QUEUE, runs);
    }

    @Override
    public Repeat repeat(Workers workers) {
        List<Figure> figures = new ArrayList<>();
        List<double[]> ramps = workers.each(RAMP, runs, run -> truncate(RAMP, run, BATCHES));
        for (int i = 0; i < BATCHES.length; i++) {
            String experiment = "ramp, batches of " + BATCHES[i];
            figures.add(new Figure(experiment, "mean", MEANS.get(i), mean(ramps, 2 * i + 1)));
            figures.add(new Figure(experiment, "cut", CUTS.get(i), mean(ramps, 2 * i + 2)));
        }
        List<double[]> queues = workers.each(QUEUE, runs, run -> truncate(QUEUE, run, 5));
        figures.add(new Figure("M/M/1, load 0.9", "raw mean", his(80.75, QUEUE_DEVIATION), mean(queues, 0)));
        figures.add(new Figure("M/M/1, load 0.9", "mean after mser-5", his(79.39, QUEUE_DEVIATION), mean(queues, 1)));
        return new Repeat(
                "Hwang (2017)",
                "MSER on single runs: 10,000 values of a ramp with true mean 0.5, and 64,000 waits with true mean 81.",
                figures);
    }

    /** Returns the raw mean, then the mean and the cut for each batch size. */
    private double[] truncate(TestProcess process, int run, int... batches) {
        double[] values = process.draw(seed, run)[0];
        Ensemble data = Ensemble.of(values);
        double[] figures = new double[1 + 2 * batches.length];
        figures[0] = StatUtils.mean(values);
        for (int i = 0; i < batches.length; i++) {
            int cut = Mser.batchedBy(batches[i]).find(data).cut();
            figures[2 * i + 1] = StatUtils.mean(values, cut, values.length - cut);
            figures[2 * i + 2] = cut;
        }
        return figures;
    }

    private static Statistic mean(List<double[]> results, int index) {
        return Statistic.mean(Paper.column(results, index));
    }
}
