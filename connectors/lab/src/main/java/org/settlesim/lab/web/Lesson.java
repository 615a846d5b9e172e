package org.settlesim.lab.web;

import java.util.Arrays;
import java.util.Map;
import org.settlesim.core.Analysis;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Chart;
import org.settlesim.core.Series;
import org.settlesim.core.methods.Methods;
import org.settlesim.lab.process.Processes;

/** The example of "How it works": noise about a known mean plus a bias that fades, as MSER and SPC see it. */
final class Lesson {
    private static final int LENGTH = 300;
    private static final double TRUE_MEAN = 10;
    private static final double FADING = 20;

    private Lesson() {}

    static Map<String, Object> of(int run, int bias) {
        double[] noise = Processes.named("white-noise").withSize(LENGTH, 1).draw(1, run)[0];
        double[] values = new double[LENGTH];
        Arrays.setAll(values, i -> TRUE_MEAN + noise[i] + bias * Math.exp(-i / FADING));
        Series series = Series.tally("example", values);
        return Map.of(
                "values",
                values,
                "trueMean",
                TRUE_MEAN,
                "mser",
                reading("mser", series),
                "spc",
                reading("spc:batch=10", series));
    }

    private static Map<String, Object> reading(String method, Series series) {
        Analyzer analyzer = Analyzer.defaults().withMethod(Methods.named(method));
        Analysis analysis = analyzer.analyze(series);
        Chart chart = analyzer.chart(series).orElseThrow();
        return Map.of(
                "x", chart.x(),
                "y", chart.line(chart.lineNames().get(0)),
                "levels", chart.levels(),
                "cut", analysis.warmup().observations(),
                "mean", analysis.mean(),
                "rawMean", analysis.rawMean(),
                "refusal", analysis.codedRefusal().map(reason -> reason.text()).orElse(""));
    }
}
