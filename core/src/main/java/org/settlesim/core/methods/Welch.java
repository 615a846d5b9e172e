package org.settlesim.core.methods;

import java.util.Optional;
import org.settlesim.core.Chart;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;

/**
 * Welch's (1983) moving average of the average across replications. Point i is the mean of the 2w + 1 values around
 * it, or of the first 2i - 1 while i is at most w; the last w values have no point.
 */
final class Welch implements Rule {
    private static final int WINDOWS_IN_RUN = 40;
    static final Parameter WINDOW = Parameter.whole(
                    "window", "values on each side of a point, at most a quarter of the run", 0)
            .byDefault("a fortieth of the run");

    @Override
    public Finding find(Ensemble data, MethodSettings settings) {
        int window = window(data, settings);
        if (window > data.length() / 4) {
            return Refusals.tooFew(4L * window);
        }
        return LevellingPoint.read(Steps.of(movingAverage(Steps.averageOf(data), window)));
    }

    @Override
    public Optional<Chart> chart(Ensemble data, MethodSettings settings) {
        Steps average = Steps.averageOf(data);
        double[] curve = movingAverage(average, Math.min(window(data, settings), data.length() / 4));
        return Optional.of(LevellingPoint.chart("Welch plot", "moving average", curve)
                .withLine("average", average.part(0, curve.length).toArray()));
    }

    private static int window(Ensemble data, MethodSettings settings) {
        return settings.whole(WINDOW, Math.max(1, data.length() / WINDOWS_IN_RUN));
    }

    private static double[] movingAverage(Steps values, int window) {
        double[] curve = new double[values.length() - window];
        // Two sums run from the end and are centred there, so neither an offset nor a wild start costs precision.
        double origin = values.last();
        int start = values.length();
        int end = values.length();
        double fromStart = 0;
        double fromEnd = 0;
        for (int i = curve.length - 1; i >= 0; i--) {
            int reach = Math.min(i, window);
            while (start > i - reach) {
                fromStart += values.at(--start) - origin;
            }
            while (end > i + reach + 1) {
                fromEnd += values.at(--end) - origin;
            }
            curve[i] = origin + (fromStart - fromEnd) / (end - start);
        }
        return curve;
    }
}
