package org.settlesim.core.methods;

import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.catalogue.Notes;

/** Kimbler and Knight's (1987) rule: double exponential smoothing, until its errors no longer lean one way. */
final class Kimbler implements Rule {
    static final Parameter SMOOTHING =
            Parameter.fraction("smoothing", "the weight of the newest value").byDefault(0.1);
    static final Parameter LAMBDA =
            Parameter.fraction("lambda", "the weight of the newest error").byDefault(0.6);
    static final Parameter SIGNAL = Parameter.fraction("signal", "the tracking signal that ends the warm-up")
            .byDefault(0.1);

    @Override
    public Finding find(Ensemble data, MethodSettings settings) {
        Steps run = Steps.averageOf(data).rescaled();
        double smoothing = settings.number(SMOOTHING);
        double lambda = settings.number(LAMBDA);
        double signal = settings.number(SIGNAL);
        double once = run.at(0);
        double twice = run.at(0);
        double lean = 0;
        double size = 0;
        for (int t = 1; t <= run.length() / 2; t++) {
            once += smoothing * (run.at(t) - once);
            twice += smoothing * (once - twice);
            double error = run.at(t) - twice;
            lean += lambda * (error - lean);
            size += lambda * (Math.abs(error) - size);
            if (size > 0 && Math.abs(lean) <= signal * size) {
                return Finding.cutAt(t);
            }
        }
        return Refusals.atHalf(run.length(), Notes.of("forecast-errors-lean"));
    }
}
