package org.settlesim.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.settlesim.core.Analysis.RunStyle;

class AnalysisTest {
    @Test
    void theRunStyleSaysHowRunsWereJudged() {
        Series one = Series.tally("y", Samples.white(1, 500));

        assertThat(Analyzer.defaults().analyze(one).runStyle()).isEqualTo(RunStyle.STEADY_STATE);
        assertThat(Analyzer.defaults().asTerminating().analyze(one).runStyle()).isEqualTo(RunStyle.TERMINATING);
        assertThat(Samples.analyze(new double[] {1}, new double[] {2}).runStyle())
                .isEqualTo(RunStyle.END_OF_RUN);
        assertThat(Samples.analyze(Samples.formula(500, i -> i)).runStyle()).isEqualTo(RunStyle.STEADY_STATE);
    }

    @Test
    void theStandardErrorAcrossReplicationsIsTheTextbookOne() {
        Series runs = Samples.replications(new double[] {0, 2}, new double[] {2, 4}, new double[] {4, 6});

        assertThat(Analyzer.defaults()
                        .asTerminating()
                        .analyze(runs)
                        .standardError()
                        .orElseThrow())
                .isCloseTo(2 / Math.sqrt(3), within(1e-12));
    }

    @Test
    void aMeanAndAShareHaveAStandardErrorAndAPercentileHasNone() {
        Analysis analysis = Analyzer.defaults()
                .with(Statistic.within(0))
                .with(Statistic.percentile(50))
                .analyze(Series.tally("y", Samples.white(1, 10_000)));

        assertThat(analysis.standardError().orElseThrow()).isCloseTo(0.01, within(0.003));
        assertThat(analysis.estimates().get(0).standardError().orElseThrow()).isCloseTo(0.005, within(0.0015));
        assertThat(analysis.estimates().get(1).interval()).isPresent();
        assertThat(analysis.estimates().get(1).standardError()).isEmpty();
        assertThat(Samples.analyze(Samples.formula(500, i -> i)).standardError())
                .isEmpty();
    }
}
