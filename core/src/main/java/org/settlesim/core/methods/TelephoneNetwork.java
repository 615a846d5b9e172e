package org.settlesim.core.methods;

import java.util.stream.IntStream;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.math.Moments;
import org.settlesim.core.internal.math.TailProbabilities;

/**
 * Zobel and White's (1999) rule: calls arrive and depart at the same rate. The output is the number in progress between
 * one origin and destination, so its changes are arrivals less departures.
 */
final class TelephoneNetwork implements Rule {
    private static final int FEWEST_CHANGES = 5;
    static final Parameter WINDOW =
            Parameter.positive("window", "the stretch over which rates are compared, " + ModelTime.UNITS);

    @Override
    public Finding find(Ensemble data, MethodSettings settings) {
        double steps = Math.rint(ModelTime.steps(settings.number(WINDOW), data));
        if (!(steps >= FEWEST_CHANGES && 2 * steps < data.length())) {
            return Refusals.outright(Notes.of("telephone-window", FEWEST_CHANGES));
        }
        int window = (int) steps;
        Steps run = Steps.averageOf(data).rescaled();
        for (int cut = 0; cut <= run.length() / 2; cut += window) {
            double[] net = IntStream.range(cut, cut + window)
                    .mapToDouble(i -> run.at(i + 1) - run.at(i))
                    .toArray();
            double p = TailProbabilities.student(Moments.mean(net), Moments.variance(net) / window, window - 1);
            if (p > settings.number(BiasTest.ALPHA)) {
                return Finding.cutAt(cut).withPValue(p);
            }
        }
        return Refusals.atHalf(run.length(), Notes.of("telephone-rates-differ"));
    }
}
