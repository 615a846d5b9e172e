package org.settlesim.core.methods;

import java.util.Optional;
import org.settlesim.core.Chart;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.catalogue.Notes;

/** Simple inspection: the values of one run, read where they flatten out. */
final class TimeSeriesPlot extends Rule {
    TimeSeriesPlot() {
        super(MethodEntry.of("time-series", Family.GRAPHICAL, Notes.of("about-time-series"), 1));
    }

    @Override
    Finding find(Ensemble data, MethodSettings settings) {
        return LevellingPoint.read(Steps.replicationOf(data, 0));
    }

    @Override
    Optional<Chart> chart(Ensemble data, MethodSettings settings) {
        return Optional.of(LevellingPoint.chart("Time series", "first replication", data.replication(0)));
    }
}
