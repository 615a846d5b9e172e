package org.settlesim.report.internal;

import org.settlesim.core.Analysis;
import org.settlesim.core.Verdict;

/** How an output's runs were judged, which decides whether advice speaks of a warm-up or of replications alone. */
public enum RunStyle {
    STEADY_STATE,
    /** Taken as terminating, whether or not there are enough replications for an interval. */
    TERMINATING,
    /** One value for each run: no warm-up can be seen, but there is an interval across them. */
    END_OF_RUN;

    public static RunStyle of(Analysis output) {
        if (output.verdict() == Verdict.UNSUITABLE) {
            return output.interval().isPresent() ? END_OF_RUN : STEADY_STATE;
        }
        // Every steady-state output that is too short is told a length to try.
        boolean lacksReplications = output.verdict() == Verdict.RUN_LONGER
                && output.suggestedLength().isEmpty();
        return output.isTerminating() || lacksReplications ? TERMINATING : STEADY_STATE;
    }
}
