package org.settlesim.core.methods;

import java.util.Optional;
import org.settlesim.core.Chart;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;

/** Simple inspection: the values of one run, read where they flatten out. */
final class TimeSeriesPlot implements Rule {

    @Override
    public Finding find(Ensemble data, MethodSettings settings) {
        return LevellingPoint.read(Steps.replicationOf(data, 0));
    }

    @Override
    public Optional<Chart> chart(Ensemble data, MethodSettings settings) {
        return Optional.of(LevellingPoint.chart("Time series", "first replication", data.replication(0)));
    }
}
