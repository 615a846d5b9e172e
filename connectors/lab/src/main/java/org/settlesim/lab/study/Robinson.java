package org.settlesim.lab.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.WarmupMethod;
import org.settlesim.core.methods.Methods;
import org.settlesim.lab.process.Processes;
import org.settlesim.lab.process.TestProcess;

/** The SPC method on seven data sets: Robinson (2007), tables 2 to 5. */
record Robinson(int runs, long seed) implements Paper {
    private static final double CONFIDENCE = 0.90;
    private static final WarmupMethod SPC = Methods.named("spc");
    private static final double SIGMA = 355.15;
    private static final double[] LIMITS = {158.83, 317.65, 476.48};

    /** He rounded sigma and the limits to two decimals. */
    private static final double ROUNDING = 0.005;

    private static final List<DataSet> DATA_SETS = List.of(
            new DataSet("ar1-a", 100, his(-0.0385, 0.0005), 0, 89, his(77.0, 8.1), 91.0),
            new DataSet("ar1-b", 100, his(-0.0191, 0.0004), 0, 96, his(97.1, 14.7), 87.5),
            new DataSet("ear1-a", 100, his(9.5463, 0.0529), 67, 83, his(68.6, 9.8), 89.2),
            new DataSet("ear1-b", 100, his(9.7907, 0.0395), 79, 98, his(91.2, 14.8), 87.8),
            new DataSet("mm1-a", 100, his(3.9264, 0.0901), 89, 88, his(501.7, 89.4), 86.4),
            new DataSet("mm1-b", 100, his(3.9755, 0.0625), 90, 90, his(1006.4, 164.6), 84.4),
            new DataSet("gss", 50, his(1.8275, 0.0065), 0, 50, his(3159.1, 211.4), 90.0));

    private record DataSet(
            String name, int sample, Statistic rawMean, double rawCover, int answered, Statistic cut, double cover) {
        TestProcess process() {
            return Processes.named("robinson-" + name);
        }
    }

    /** He gives half the width of a 95% interval. */
    private static Statistic his(double value, double halfWidth) {
        return new Statistic(value, halfWidth / 2);
    }

    @Override
    public long work() {
        return DATA_SETS.stream()
                .mapToLong(set -> Workers.work(set.process(), runs))
                .sum();
    }

    @Override
    public Repeat repeat(Workers workers) {
        List<Figure> figures = new ArrayList<>(controlLimits());
        for (DataSet set : DATA_SETS) {
            TestProcess process = set.process();
            List<double[]> results = workers.each(process, runs, run -> experiment(process, run));
            String name = process.name();
            Statistic answered = Statistic.share(100.0 * set.answered() / set.sample(), set.sample());
            figures.add(new Figure(name, "raw mean", set.rawMean(), Statistic.mean(Paper.column(results, 0))));
            figures.add(
                    new Figure(name, "raw cover %", Statistic.share(set.rawCover(), set.sample()), share(results, 1)));
            figures.add(new Figure(name, "spc answers %", answered, share(results, 2)));
            figures.add(new Figure(name, "spc cut", set.cut(), Statistic.mean(Paper.column(results, 3))));
            figures.add(
                    new Figure(name, "spc cover %", Statistic.share(set.cover(), set.answered()), share(results, 4)));
        }
        return new Repeat(
                "Robinson (2007)",
                "Five replications, and a 90% t interval across their means. Cut and cover count the runs that were"
                        + " answered. Robinson read his charts by eye; spc applies his five rules, and passes over a brief alarm"
                        + " that starts in the second half or after 20 points in control.",
                figures);
    }

    /** Returns the raw mean and whether it covers, whether SPC answers, and then its cut and whether that covers. */
    private double[] experiment(TestProcess process, int number) {
        double[][] rows = process.draw(seed, number);
        double truth = process.mean().orElseThrow();
        CumulativeErrors run = new CumulativeErrors(rows, truth, CONFIDENCE);
        Finding finding = SPC.find(Ensemble.of(rows));
        double rawMean = truth + run.error(run.everywhere(0));
        return finding.codedRefusal().isPresent()
                ? new double[] {rawMean, covers(run, 0), 0, Double.NaN, Double.NaN}
                : new double[] {rawMean, covers(run, 0), 1, finding.cut(), covers(run, finding.cut())};
    }

    private static double covers(CumulativeErrors run, int cut) {
        return run.textbookCovers(run.everywhere(cut)) ? 1 : 0;
    }

    private static Statistic share(List<double[]> results, int index) {
        return Statistic.share(Paper.column(results, index));
    }

    /** His help desk data are not published, so the chart is drawn for five replications with the same sigma. */
    private static List<Figure> controlLimits() {
        double[][] rows = new double[5][40];
        for (int r = 0; r < rows.length; r++) {
            for (int i = 0; i < rows[r].length; i++) {
                // The numbers -2 to 2 have variance 2.5.
                rows[r][i] = i % 2 + SIGMA * (r - 2) / Math.sqrt(2.5);
            }
        }
        Map<String, Double> levels = Methods.named("spc:batch=1")
                .chart(Ensemble.of(rows))
                .orElseThrow()
                .levels();
        List<Figure> figures = new ArrayList<>();
        for (int z = 1; z <= LIMITS.length; z++) {
            double limit = Objects.requireNonNull(levels.get("+" + z + " sigma"))
                    - Objects.requireNonNull(levels.get("centre"));
            figures.add(new Figure(
                    "sigma " + SIGMA,
                    z + "-sigma limit",
                    new Statistic(LIMITS[z - 1], ROUNDING),
                    new Statistic(limit, 0)));
        }
        return figures;
    }
}
