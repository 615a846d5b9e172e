package org.settlesim.lab.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;

class StatisticTest {
    private static double[] skewed(Random random) {
        return DoubleStream.generate(() -> -Math.log(1 - random.nextDouble()))
                .limit(200)
                .toArray();
    }

    private static Statistic pairedRatio(Random random) {
        double[] below = skewed(random);
        return Statistic.ratio(
                DoubleStream.of(below).map(one -> one + random.nextDouble()).toArray(), below);
    }

    @Test
    void statedErrorsMatchTheSpreadOverManySamples() {
        Map<String, Function<Random, Statistic>> estimators = Map.of(
                "mean", random -> Statistic.mean(skewed(random)),
                "root", random -> Statistic.mean(skewed(random)).root(),
                "median", random -> Statistic.median(skewed(random)),
                "ratio", StatisticTest::pairedRatio,
                "geometric", random -> Statistic.geometricAverage(List.of(pairedRatio(random), pairedRatio(random))),
                "share",
                        random -> Statistic.share(random.doubles(200)
                                .map(one -> one < 0.8 ? 1 : 0)
                                .toArray()));
        estimators.forEach((name, estimator) -> {
            Random random = new Random(1);
            SummaryStatistics values = new SummaryStatistics();
            SummaryStatistics errors = new SummaryStatistics();
            for (int i = 0; i < 2000; i++) {
                Statistic estimate = estimator.apply(random);
                values.addValue(estimate.value());
                errors.addValue(estimate.error());
            }
            assertThat(errors.getMean()).as(name).isCloseTo(values.getStandardDeviation(), withinPercentage(8));
        });
    }

    @Test
    void valuesMatchWorkedExamples() {
        assertThat(Statistic.median(new double[] {9, 1, 4, 2}).value()).isEqualTo(3);
        assertThat(Statistic.share(new double[] {1, 1, 1, 0}).value()).isEqualTo(75);
        assertThat(Statistic.ratio(new double[] {2, 6}, new double[] {1, 3})).isEqualTo(new Statistic(2, 0));
        assertThat(Statistic.geometricAverage(List.of(new Statistic(2, 0), Statistic.NONE, new Statistic(8, 0)))
                        .value())
                .isCloseTo(4, within(1e-12));
    }

    @Test
    void cellsShowAsManyDigitsAsTheErrorSupports() {
        assertThat(FigureTable.Cell.of(new Statistic(1.23456, 0.031)))
                .isEqualTo(new FigureTable.Cell("1.23", "0.03", true, false));
        assertThat(FigureTable.Cell.of(new Statistic(1.23456, 0.012)).value()).isEqualTo("1.235");
        assertThat(FigureTable.Cell.of(new Statistic(3159.1, 105)).value()).isEqualTo("3159");
        assertThat(FigureTable.Cell.of(Statistic.mean(new double[] {7}))).isEqualTo(FigureTable.Cell.number("7"));
        assertThat(FigureTable.Cell.of(Statistic.median(new double[0]))).isEqualTo(FigureTable.Cell.number("-"));
    }
}
