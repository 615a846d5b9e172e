package org.settlesim.anylogic;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RemediesTest {
    @ParameterizedTest
    @CsvSource({"terminating, useTerminating", "compare, comparisonSummary", "baseline, writeComparison"})
    void aRemedyNamesACallThatExists(String option, String call) {
        assertThat(ModelReport.TERMS.spell(option, "")).contains(call);
        assertThat(Replications.class.getMethods()).extracting(Method::getName).contains(call);
    }

    @Test
    void aSummaryNamesACallAndNoFlag() {
        Replications replications = new Replications();
        Random random = new Random(1);
        for (int i = 0; i < 6; i++) {
            Warmup run = Warmup.on(() -> 0);
            run.tally("total").add(random.nextGaussian());
            replications.add("a", run);
        }
        assertThat(replications.summary("a"))
                .contains("say so with useTerminating().")
                .doesNotContain("--");
    }
}
