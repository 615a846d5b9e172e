package org.settlesim.watch.run;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.settlesim.core.internal.catalogue.Notes;

/**
 * What a study may spend. Lengths are in whatever unit the simulator takes, and are equal if it takes none.
 *
 * @param firstLength the run length to try first
 * @param maxLength the longest run to try
 * @param maxReplications the most runs of one length
 * @param maxTime the wall time of one sitting of the study
 * @param timeout the wall time of one run, beyond which it has failed
 * @param jobs how many runs go on at a time
 */
public record Budget(
        BigDecimal firstLength,
        BigDecimal maxLength,
        int maxReplications,
        Optional<Duration> maxTime,
        Optional<Duration> timeout,
        int jobs) {
    /** Checks the limits, and throws {@link RunException} for one that no study can keep. */
    public Budget {
        Objects.requireNonNull(firstLength, "firstLength");
        Objects.requireNonNull(maxLength, "maxLength");
        Objects.requireNonNull(maxTime, "maxTime");
        Objects.requireNonNull(timeout, "timeout");
        if (firstLength.signum() <= 0) {
            throw new RunException(Notes.of("length-not-positive", firstLength));
        }
        if (maxLength.compareTo(firstLength) < 0) {
            throw new RunException(Notes.of("max-length-too-low", firstLength));
        }
        if (maxReplications < Plan.FIRST_RUNS) {
            throw new RunException(Notes.of("too-few-replications-allowed", Plan.FIRST_RUNS, maxReplications));
        }
        if (jobs < 1) {
            throw new RunException(Notes.of("no-jobs", jobs));
        }
    }
}
