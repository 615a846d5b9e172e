package org.settlesim.core.internal.selection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.settlesim.core.internal.math.Moments;

class KimNelsonTest {
    private static final int TRIALS = 4000;
    private static final int FIRST = 10;
    private static final double LEAD = 1 / Math.sqrt(10);

    /** The last column is the mean cost of an independent implementation of KN, over 1,000 trials. */
    @ParameterizedTest
    @CsvSource({"2,0,82", "5,0,399", "10,0,972", "10,0.5,491"})
    void selectsRightAtTheCostOfKn(int systems, double correlation, double reference) {
        Random random = new Random(systems);
        int right = 0;
        double[] costs = new double[TRIALS];
        for (int trial = 0; trial < TRIALS; trial++) {
            int best = trial % systems;
            double[][] first = new double[systems][FIRST];
            for (int r = 0; r < FIRST; r++) {
                double shared = random.nextGaussian();
                for (int i = 0; i < systems; i++) {
                    first[i][r] = draw(random, shared, correlation, i == best);
                }
            }
            KimNelson selection = new KimNelson(first, LEAD, 0.95);
            costs[trial] = systems * FIRST;
            while (selection.survivors().size() > 1) {
                double shared = random.nextGaussian();
                costs[trial] += selection.survivors().size();
                selection.add(selection.survivors().stream()
                        .mapToDouble(i -> draw(random, shared, correlation, i == best))
                        .toArray());
            }
            right += selection.survivors().get(0) == best ? 1 : 0;
        }
        assertThat((double) right / TRIALS).isGreaterThan(0.95 - 2 * Math.sqrt(0.95 * 0.05 / TRIALS));
        double error = Math.sqrt(Moments.variance(costs) * (1.0 / TRIALS + 1.0 / 1000));
        assertThat(Moments.mean(costs)).isLessThan(reference + 2 * error);
    }

    private static double draw(Random random, double shared, double correlation, boolean best) {
        return (best ? LEAD : 0) + Math.sqrt(correlation) * shared + Math.sqrt(1 - correlation) * random.nextGaussian();
    }

    @Test
    void endsAnExactTie() {
        double[] same = {1, 4, 2};
        assertThat(new KimNelson(new double[][] {{0, 3, 1}, same, same}, 0.1, 0.95).survivors())
                .containsExactly(1);
    }
}
