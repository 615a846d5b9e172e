package org.settlesim.report.internal;

import java.util.List;
import java.util.Optional;
import org.settlesim.core.Analysis;
import org.settlesim.core.Difference;
import org.settlesim.core.OutputComparison;
import org.settlesim.core.Ranking;
import org.settlesim.core.Statistic;
import org.settlesim.core.internal.math.Lists;

/** One scenario on one output. */
public final class ScenarioRow {
    public final OutputComparison output;
    public final String name;
    public final Analysis analysis;

    private ScenarioRow(OutputComparison output, String name) {
        this.output = output;
        this.name = name;
        this.analysis = output.analyses().get(output.scenarios().indexOf(name));
    }

    public static List<ScenarioRow> of(OutputComparison output, List<String> order) {
        return Lists.map(order, name -> new ScenarioRow(output, name));
    }

    /** The baseline has none. */
    public Optional<Difference> difference(Statistic statistic) {
        return ranking(statistic).differences().stream()
                .filter(difference -> difference.scenario().equals(name))
                .findFirst();
    }

    public Ranking ranking(Statistic statistic) {
        return output.rankings().stream()
                .filter(ranking -> ranking.statistic().equals(statistic))
                .findFirst()
                .orElseThrow();
    }
}
