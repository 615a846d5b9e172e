package org.settlesim.anylogic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChartsAndDataSetsTest {
    private final WarmupResult result = new Plant(2).runUntil(3000).wait.result();

    private static final class Drawn implements WarmupChart.Points {
        final List<Double> xs = new ArrayList<>();
        final List<Double> ys = new ArrayList<>();

        @Override
        public void add(double x, double y) {
            xs.add(x);
            ys.add(y);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"welch", "mser-5", "spc"})
    void aThinnedLineKeepsItsEndsAndExtremes(String method) {
        WarmupChart chart = result.chart(method);
        Drawn whole = new Drawn();
        chart.drawLine(whole, Integer.MAX_VALUE);
        assertThat(whole.xs).hasSizeGreaterThan(10).isSorted().doesNotHaveDuplicates();
        for (int most : new int[] {2, 3, 4, 9, 100, whole.xs.size() - 1}) {
            Drawn thin = new Drawn();
            chart.drawLine(thin, most);
            assertThat(thin.xs)
                    .hasSizeLessThanOrEqualTo(most)
                    .isSorted()
                    .startsWith(whole.xs.get(0))
                    .endsWith(Collections.max(whole.xs));
            if (most >= 4) {
                assertThat(thin.ys).contains(Collections.min(whole.ys), Collections.max(whole.ys));
            }
        }
    }

    @Test
    void drawsLimitsAndTheCut() {
        WarmupChart spc = result.chart("spc");
        Drawn limits = new Drawn();
        spc.drawLimit("-3 sigma", limits);
        spc.drawLimit("centre", limits);
        spc.drawLimit("+3 sigma", limits);
        assertThat(limits.ys).hasSize(6).isSorted();
        assertThat(limits.ys.get(2)).isBetween(9.5, 10.5);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> spc.drawLimit("upper", limits))
                .withMessageContaining("+3 sigma");

        Drawn cut = new Drawn();
        result.chart("mser-5").drawCut(cut);
        assertThat(cut.xs).hasSize(2).containsOnly(result.withMethod("mser-5").cutTime());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 12})
    void anEarlyChartDoesNotStopTheModel(int hours) {
        Drawn drawn = new Drawn();
        for (String method : List.of("welch", "mser-5", "spc")) {
            WarmupChart chart = new Plant(1).runUntil(hours).wip.result().chart(method);
            chart.drawLine(drawn, 100);
            chart.drawCut(drawn);
            chart.limits().forEach(limit -> chart.drawLimit(limit, drawn));
        }
        assertThat(drawn.ys).allMatch(Double::isFinite);
    }

    @Test
    void warnsOfAFullDataSetEverywhere(@TempDir Path folder) throws IOException {
        double[] y = new Random(3).doubles(500).toArray();
        assertThat(DataSets.tally("wait", 500, 501, i -> i, i -> y[i]).warnings())
                .isEmpty();

        WarmupResult full = DataSets.tally("wait", 500, 500, i -> 900 + i, i -> y[i]);

        assertThat(full.withMethod("mser-5").warnings()).anyMatch(warning -> warning.contains("is full at 500"));
        assertThat(full.toString()).contains("is full at 500");
        assertThat(Files.readString(full.writeReport(folder.resolve("r.html").toString())))
                .contains("is full at 500");
    }

    @Test
    void weighsALevelByTimeAndATallyByCount() {
        double[] x = {0, 1, 4};
        double[] y = {2, 6, 1};
        assertThat(DataSets.level("wip", 3, 100, i -> x[i], i -> y[i]).rawMean())
                .isEqualTo(5);
        assertThat(DataSets.tally("wip", 3, 100, i -> x[i], i -> y[i]).rawMean())
                .isEqualTo(3);
        assertThat(DataSets.tally("wip", 0, 100, i -> x[i], i -> y[i]).hasValues())
                .isFalse();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DataSets.tally("wip", 100, 3, i -> x[i], i -> y[i]))
                .withMessageContaining("size() first");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DataSets.tally("wip", 3, 100, i -> y[i], i -> x[i]))
                .withMessageContainingAll("index 2", "backwards");
    }
}
