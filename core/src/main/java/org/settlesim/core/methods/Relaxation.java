package org.settlesim.core.methods;

import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;

/**
 * The relaxation heuristics (Roth 1994; Roth and Josephy 1993): four times (1 + 1/e) s / (2.8 k (1 - sqrt(load))^2),
 * for k servers, a mean service time s and e Erlang stages.
 */
final class Relaxation implements Rule {
    private static final double RELAXATION_TIMES = 4;
    static final Parameter LOAD = Parameter.fraction("load", "the servers' utilisation");
    static final Parameter SERVICE = Parameter.positive("service", "the mean service time, " + ModelTime.UNITS);
    static final Parameter SERVERS =
            Parameter.whole("servers", "the number of servers", 1).byDefault(1);
    static final Parameter STAGES = Parameter.whole("stages", "the Erlang stages of arrivals or service", 1)
            .byDefault(1);

    @Override
    public Finding find(Ensemble data, MethodSettings settings) {
        double gap = 1 - Math.sqrt(settings.number(LOAD));
        double time = (1 + 1 / settings.number(STAGES))
                * settings.number(SERVICE)
                / (2.8 * settings.number(SERVERS) * gap * gap);
        return ModelTime.cutAt(RELAXATION_TIMES * time, data);
    }
}
