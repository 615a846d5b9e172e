package org.settlesim.core.internal.warmup;

import java.util.Optional;
import java.util.stream.Stream;
import org.settlesim.core.internal.cycle.Cycle;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.internal.math.Moments;
import org.settlesim.core.internal.series.Replications;
import org.settlesim.core.internal.series.StepTable;
import org.settlesim.core.internal.series.Timeline;
import org.settlesim.core.internal.variance.CorrelationTime;
import org.settlesim.core.internal.variance.RetainedStretch;

/** Measures the two signs that a {@link Recommendation} rests on: the visible transient, and the correlation time. */
public final class Recommender {
    /** Fewer values than this cannot show that they are independent. */
    private static final int FEWEST_INDEPENDENT = 100;

    private Recommender() {}

    /** The stretch is what {@link AutoFit}'s cut leaves; there is none where that has no noise. */
    public static Recommendation of(
            Replications series, StepTable summary, AutoFit fit, Optional<RetainedStretch> retained) {
        Timeline timeline = new Timeline(series);
        Recommendation.Sign visible = new Recommendation.Sign(summary.lengthOf(fit.transientEnd, timeline), fit.chance);
        Recommendation.Sign memory = retained.map(stretch -> memory(series, summary, stretch, timeline))
                .orElse(Recommendation.Sign.NONE);
        double forCycles = fit.cut > fit.transientEnd ? summary.lengthOf(fit.cut, timeline) : 0;
        // Auto looks for cycles in the last three quarters only, and can miss one that all the retained steps show.
        Optional<Cycle> cycle = Stream.concat(
                        fit.cycle.stream(), retained.flatMap(stretch -> summary.cycleOf(stretch.cycles)).stream())
                .reduce((first, later) -> later.length() > 1.5 * first.length() ? later : first);
        return new Recommendation(timeline, visible, memory, cycle, forCycles);
    }

    private static Recommendation.Sign memory(
            Replications series, StepTable summary, RetainedStretch stretch, Timeline timeline) {
        CorrelationTime time = new CorrelationTime(stretch);
        double seen = time.steps() * summary.step();
        double hidden =
                2 * Moments.median(Lists.doubles(summary.members(), one -> one.hiddenRelaxation(summary.step())));
        double unproven = series.observations() < FEWEST_INDEPENDENT ? timeline.gap() : 0;
        double certain = Math.max(hidden * timeline.pace(), unproven);
        return new Recommendation.Sign(Math.max(seen * timeline.pace(), certain), certain > 0 ? 0 : time.chance());
    }
}
