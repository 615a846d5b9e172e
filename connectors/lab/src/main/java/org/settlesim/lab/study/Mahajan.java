package org.settlesim.lab.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.WarmupMethod;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.methods.Methods;
import org.settlesim.lab.process.Processes;
import org.settlesim.lab.process.TestProcess;

/** Six methods on a job shop: Mahajan (2004), tables 3.4 and 4.1 to 4.6. */
final class Mahajan implements Paper {
    private static final int REPLICATIONS = 5;
    private static final int SHORT = 1000;
    private static final int LONG = 5200;
    private static final int RUNS_PER_EXPERIMENT = 25;
    private static final int FEWEST_EXPERIMENTS = 4;

    /** The first three read the five replications together, and the rest read each alone. */
    private static final List<String> METHODS =
            List.of("welch:window=10", "spc", "conway", "mser-5", "randomization", "crossings:crossings=3");

    private static final int READ_TOGETHER = 3;
    private static final int MSER = METHODS.indexOf("mser-5");
    private static final List<String> OTHER_FIGURES = List.of("raw MSE", "raw variance", "mser-5 MSE");

    /** Each list has a cut for each method and then the other figures. NaN: the method asked for a longer run. */
    private static final List<Load> LOADS = List.of(
            new Load(
                    "job-shop-heavy",
                    new Statistic(119.41, 0.6),
                    List.of(292.0, Double.NaN, 5.0, 221.8, Double.NaN, 153.8, 320.4976, 1.6569, 395.7777),
                    List.of(50.0, 768.0, 5.0, 195.0, 256.0, 154.0, 72.3188, 0.2984, 51.6606)),
            new Load(
                    "job-shop-medium",
                    new Statistic(35.16, 0.18),
                    List.of(107.0, 25.0, 3.0, 33.0, 9.6, 43.2, 1.95, 0.064, 1.41),
                    List.of(65.0, 256.0, 3.0, 73.0, 9.6, 43.2, 0.091, 0.0111, 0.0798)),
            new Load(
                    "job-shop-light",
                    new Statistic(22.71, 0.11),
                    List.of(74.0, 432.0, 2.0, 6.0, 4.4, 25.8, 0.065, 0.019, 0.061),
                    List.of(66.0, 3184.0, 2.0, 6.25, 3.0, 28.5, 0.0165, 0.00389, 0.0167)));

    /** The long runs behind the work in process lay within 1% of each other; half of that is taken as its error. */
    private record Load(String name, Statistic inProcess, List<Double> shortRun, List<Double> longRun) {
        TestProcess process() {
            return Processes.named(name).withSize(LONG, REPLICATIONS);
        }
    }

    private final List<WarmupMethod> methods = Lists.map(METHODS, Methods::named);
    private final int experiments;
    private final long seed;

    Mahajan(int runs, long seed) {
        this.experiments = Math.max(FEWEST_EXPERIMENTS, runs / RUNS_PER_EXPERIMENT);
        this.seed = seed;
    }

    @Override
    public long work() {
        return LOADS.stream()
                .mapToLong(load -> Workers.work(load.process(), experiments))
                .sum();
    }

    @Override
    public Repeat repeat(Workers workers) {
        List<Figure> figures = new ArrayList<>();
        for (Load load : LOADS) {
            List<List<double[]>> results = workers.each(load.process(), experiments, run -> experiment(load, run));
            Statistic inProcess = Statistic.mean(Paper.column(part(results, 0), 0));
            figures.add(new Figure(load.name(), "work in process", load.inProcess(), inProcess));
            figures.addAll(compare(load.name() + ", " + SHORT + " h", load.shortRun(), part(results, 1)));
            figures.addAll(compare(load.name() + ", " + LONG + " h", load.longRun(), part(results, 2)));
        }
        return new Repeat(
                "Mahajan (2004)",
                "Each published cut, MSE and variance comes from one experiment of five replications, so its error is"
                        + " taken to be the spread of Settle's " + experiments + " experiments. Cuts are in hours and"
                        + " count the runs that were answered. Mahajan's Welch cuts are the average of 25 readers,"
                        + " and the thesis's program counts crossings by the running mean, not by the values.",
                figures);
    }

    private static List<double[]> part(List<List<double[]>> results, int index) {
        return results.stream().map(parts -> parts.get(index)).toList();
    }

    /** Returns the mean after the first 1000 hours, the figures of those hours, and the figures of the whole run. */
    private List<double[]> experiment(Load load, int number) {
        double[][] rows = load.process().draw(seed, number);
        double[][] starts =
                Arrays.stream(rows).map(row -> Arrays.copyOf(row, SHORT)).toArray(double[][]::new);
        double late = Arrays.stream(rows)
                .mapToDouble(row -> StatUtils.mean(row, SHORT, LONG - SHORT))
                .average()
                .orElseThrow();
        double truth = load.inProcess().value();
        return List.of(new double[] {late}, measure(starts, truth), measure(rows, truth));
    }

    private double[] measure(double[][] rows, double truth) {
        List<Ensemble> together = List.of(Ensemble.of(rows));
        List<Ensemble> apart = Arrays.stream(rows).map(Ensemble::of).toList();
        double[] figures = new double[methods.size() + OTHER_FIGURES.size()];
        for (int i = 0; i < methods.size(); i++) {
            List<Ensemble> read = i < READ_TOGETHER ? together : apart;
            figures[i] = read.stream()
                    .map(methods.get(i)::find)
                    .filter(finding -> finding.codedRefusal().isEmpty())
                    .mapToInt(Finding::cut)
                    .average()
                    .orElse(Double.NaN);
        }
        CumulativeErrors run = new CumulativeErrors(rows, truth, Score.CONFIDENCE);
        figures[methods.size()] = run.mahajanMse(run.everywhere(0));
        figures[methods.size() + 1] = run.mahajanVariance(run.everywhere(0));
        figures[methods.size() + 2] = run.mahajanMse(apart.stream()
                .map(methods.get(MSER)::find)
                .mapToInt(Finding::cut)
                .toArray());
        return figures;
    }

    private static List<Figure> compare(String experiment, List<Double> published, List<double[]> results) {
        List<Figure> figures = new ArrayList<>();
        for (int i = 0; i < published.size(); i++) {
            if (!published.get(i).isNaN()) {
                double[] values = Paper.column(results, i);
                Statistic ours = Statistic.mean(values);
                String quantity = i < METHODS.size() ? METHODS.get(i) + " cut" : OTHER_FIGURES.get(i - METHODS.size());
                double spread = ours.error() * Math.sqrt(values.length);
                figures.add(new Figure(experiment, quantity, new Statistic(published.get(i), spread), ours));
            }
        }
        return figures;
    }
}
