package org.settlesim.core.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class NormalScoresTest {
    private static final int LENGTH = 12_000;

    @Test
    void decidesAsTheSortedScoresDo() {
        Random random = new Random(1);
        List<DoubleUnaryOperator> shapes =
                List.of(z -> z, z -> z + 0.008 * z * z, z -> Math.rint(100 * z), Math::exp, z -> z > 3.7 ? 12 : z);
        for (DoubleUnaryOperator shape : shapes) {
            for (int trial = 0; trial < 4; trial++) {
                double[] values = Samples.of(LENGTH, i -> shape.applyAsDouble(random.nextGaussian()));
                NormalScores scores = new NormalScores(values);
                double andersonDarling = ControlChartTests.andersonDarling(values);
                double distance =
                        ControlChartTests.lilliefors(values) / (Math.sqrt(LENGTH) - 0.01 + 0.85 / Math.sqrt(LENGTH));

                assertThat(ControlChartTests.normal(values)).isEqualTo(andersonDarling <= 0.752);
                if (!scores.hasOutliers()) {
                    assertThat(scores.andersonDarling()).isCloseTo(andersonDarling, within(0.003));
                }
                assertThat(scores.straysBeyond(distance * (1 - 1e-9))).isTrue();
                assertThat(scores.straysBeyond(distance * (1 + 1e-9))).isFalse();
            }
        }
    }
}
