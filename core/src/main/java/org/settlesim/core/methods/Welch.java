package org.settlesim.core.methods;

import java.util.Arrays;
import java.util.Optional;
import org.settlesim.core.Chart;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.math.StretchMeans;

/**
 * Welch's (1983) moving average of the average across replications. Point i is the mean of the 2w + 1 values around
 * it, or of the first 2i - 1 while i is at most w; the last w values have no point.
 */
final class Welch extends Rule {
    private static final int WINDOWS_IN_RUN = 40;
    private static final Parameter WINDOW = Parameter.whole(
                    "window", "values on each side of a point, at most a quarter of the run", 0)
            .byDefault("a fortieth of the run");

    Welch() {
        super(MethodEntry.of("welch", Family.GRAPHICAL, "Where a moving average across replications levels out.", 6)
                .taking(WINDOW));
    }

    @Override
    Finding find(Ensemble data, MethodSettings settings) {
        int window = window(data, settings);
        if (window > data.length() / 4) {
            return Refusals.tooFew(4L * window);
        }
        return LevellingPoint.read(movingAverage(data.average(), window));
    }

    @Override
    Optional<Chart> chart(Ensemble data, MethodSettings settings) {
        double[] average = data.average();
        double[] curve = movingAverage(average, Math.min(window(data, settings), data.length() / 4));
        return Optional.of(LevellingPoint.chart("Welch plot", "moving average", curve)
                .withLine("average", Arrays.copyOf(average, curve.length)));
    }

    private static int window(Ensemble data, MethodSettings settings) {
        return settings.whole(WINDOW, Math.max(1, data.length() / WINDOWS_IN_RUN));
    }

    private static double[] movingAverage(double[] values, int window) {
        StretchMeans sums = new StretchMeans(values);
        double[] curve = new double[values.length - window];
        for (int i = 0; i < curve.length; i++) {
            int reach = Math.min(i, window);
            curve[i] = sums.mean(i - reach, i + reach + 1);
        }
        return curve;
    }
}
