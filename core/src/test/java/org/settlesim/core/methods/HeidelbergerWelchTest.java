package org.settlesim.core.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Finding;
import org.settlesim.core.Series;

/** Holds the method to heidel.diag of R's coda package, whose answers coda.R wrote to coda.csv. */
class HeidelbergerWelchTest {
    private static double[] series(String shape, int n, int seed) {
        long state = 7919L * seed + n;
        double x = 0;
        double[] y = new double[n];
        for (int i = 1; i <= n; i++) {
            state = state * 48271 % Integer.MAX_VALUE;
            double u = (double) state / Integer.MAX_VALUE;
            x = shape.equals("queue") ? Math.max(0, x - Math.log(u) - 1.4) : 0.5 * x + 4 * (u - 0.5);
            y[i - 1] = x
                    + switch (shape) {
                        case "decay" -> -8 * Math.exp(-15.0 * i / n);
                        case "drift" -> 2.0 * i / n;
                        case "ramp" -> 100.0 * i / n;
                        default -> 0;
                    };
        }
        return y;
    }

    @ParameterizedTest
    @CsvFileSource(resources = "coda.csv", numLinesToSkip = 1)
    void agreesWithCoda(String shape, int length, int seed, @Nullable Integer cut, double p) {
        Finding found = Samples.find("heidelberger-welch", series(shape, length, seed));
        assertThat(found.refusal().isPresent() ? null : found.cut()).isEqualTo(cut);
        // The cap that coda.R explains leaves its far tail that much out.
        assertThat(found.pValue().orElseThrow()).isCloseTo(p, within(2e-5));
    }

    @Test
    void refusesADriftOfTheSizeOfTheNoise() {
        Random random = new Random(1);
        assertThat(IntStream.range(0, 100)
                        .mapToObj(run -> Samples.of(2000, i -> i / 2000.0 + random.nextGaussian()))
                        .filter(run -> Samples.find("heidelberger-welch", run)
                                .refusal()
                                .isPresent())
                        .count())
                .isGreaterThanOrEqualTo(95);
    }

    @Test
    void aRampThatPassesIsStillNotCalledSteady() {
        double[] ramp = series("ramp", 4000, 1);
        assertThat(Samples.find("heidelberger-welch", ramp).refusal()).isEmpty();
        assertThat(Analyzer.defaults()
                        .withMethod(Methods.named("heidelberger-welch"))
                        .analyze(Series.tally("ramp", ramp))
                        .isSteady())
                .isFalse();
    }
}
