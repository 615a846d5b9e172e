package org.settlesim.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.settlesim.report.Examples.analyzed;
import static org.settlesim.report.Examples.at;
import static org.settlesim.report.Examples.numberAt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.settlesim.core.Analysis;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Estimate;
import org.settlesim.core.Mser;
import org.settlesim.core.Results;
import org.settlesim.core.Series;
import org.settlesim.core.Statistic;

class HtmlReportTest {
    @Test
    void tellsTheReportedCutFromAMethodsOwn() {
        Series series = Examples.settling("wait", 30);
        String charts = Report.of(Analyzer.defaults().withWarmup(500).analyze(List.of(series)))
                .chartsJson(0);
        Analysis mser = Analyzer.defaults().withMethod(Mser.batchedBy(5)).analyze(series);

        assertThat(List.of(0, 1, 2, 3)).map(i -> at(charts, i, "id")).containsExactly("series", "welch", "mser", "spc");
        assertThat(numberAt(charts, 2, "cut", "x")).isEqualTo(500);
        assertThat(numberAt(charts, 2, "marks", 0, "x"))
                .isEqualTo(mser.warmup().time().orElseThrow());
    }

    @Test
    void theSpcChartOfTheSampleIsCutWhereItFirstComesIntoControl() throws IOException {
        // Its first four points are low. Nine quiet ones later it dips by chance, until hour 299.
        double[] inProcess = Files.readAllLines(Path.of("../../samples/data/job-shop.csv")).stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[2]))
                .toArray();
        Series shop = Series.join(IntStream.range(0, 10)
                .mapToObj(r -> Series.tally("work in process", Arrays.copyOfRange(inProcess, 600 * r, 600 * (r + 1))))
                .toList());
        assertThat(numberAt(Report.of(analyzed(shop)).chartsJson(0), 3, "marks", 0, "x"))
                .isEqualTo(4 * 13);
    }

    @Test
    void marksTheFiguresAskedForOnTheDistributionAndFoldsACycle() {
        Random random = new Random(1);
        double[] values = IntStream.range(0, 4800)
                .mapToDouble(i -> 10 + 3 * Math.sin(2 * Math.PI * i / 24) + random.nextGaussian())
                .toArray();
        Results results = Analyzer.defaults()
                .with(Statistic.percentile(95))
                .with(Statistic.within(10))
                .with(Statistic.within(1e6))
                .analyze(List.of(Series.tally("wait", values)));
        String charts = Report.of(results).chartsJson(0);
        Estimate percentile = results.outputs().get(0).estimates().get(0);

        assertThat(List.of(4, 5)).map(i -> at(charts, i, "id")).containsExactly("distribution", "cycle");
        assertThat(numberAt(charts, 4, "figures", 0, "x")).isEqualTo(percentile.value());
        assertThat(numberAt(charts, 4, "figures", 0, "xRange", 1))
                .isEqualTo(percentile.interval().orElseThrow().high());
        assertThat(numberAt(charts, 4, "figures", 1, "y")).isCloseTo(50, within(2.0));
        assertThat(charts).doesNotContain("Within 1000000");
    }

    @Test
    void saysWhyAChartIsMissing() {
        Series few = Series.tally("few", new double[] {3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5, 8});
        Analysis mser = Analyzer.defaults().withMethod(Mser.batchedBy(5)).analyze(few);
        assertThat(at(Report.of(analyzed(few)).chartsJson(0), 2, "missing"))
                .isEqualTo(mser.refusal().orElseThrow());
    }

    @Test
    void keepsDetailUnderAnOffsetAndAfterAWildStart() {
        double[] values = Arrays.stream(Examples.values(500, 5, 1))
                .map(v -> 1e8 + v / 100)
                .toArray();
        values[0] = 0;
        String charts = Report.of(analyzed(Series.tally("offset", values))).chartsJson(0);
        assertThat(numberAt(charts, 0, "lines", 0, "y", 300)).isCloseTo(values[300], within(1e-4));
    }

    @Test
    void aMillionPointsMakeASmallPageThatKeepsASpike() {
        double[] values = Examples.values(1_000_000, 300, 1);
        values[765_432] = 987.25;
        Results results = analyzed(Series.tally("wait", values));
        assertThat(Report.of(results).html().length()).isLessThan(600_000);
        assertThat(Report.of(results).chartsJson(0)).contains(",765433,", ",987.25,");
    }

    @Property(seed = "11", tries = 300)
    void anySeriesHasAllThreeForms(@ForAll long seed) {
        Report report = Report.of(analyzed(Examples.awkward("odd", seed)));
        assertThat(report.text()).contains("odd").doesNotContain("NaN", "Infinity");
        assertThat(at(report.json(), "outputs", 0, "name")).isEqualTo("odd");
        assertThat(at(report.chartsJson(0), 0, "id")).isEqualTo("series");
    }

    @Test
    void isAsciiAndCarriesTheChartLibrarysLicence() {
        String html =
                Report.of(analyzed(Examples.settling(Examples.HOSTILE, 30))).html();
        assertThat(html.chars().max().orElseThrow()).isLessThan(128);
        assertThat(html).contains("Copyright (c) 2022 Leon Sorokin", "Permission is hereby granted");
    }
}
