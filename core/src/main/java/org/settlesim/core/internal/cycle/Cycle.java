package org.settlesim.core.internal.cycle;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.note.Note;

/** The length after which an output's pattern repeats: in clock units, or in observations where there is no clock. */
public final class Cycle {
    /** In slices, a period of fewer steps than this may be the alias of a shorter one. */
    private static final double CLEAR_PERIOD = 8;

    /** An hour, a shift, half a day, a day, a week and a year, in hours. */
    private static final double[] CALENDAR = {1, 8, 12, 24, 168, 8760};

    /** An hour in days, hours, minutes and seconds. */
    private static final double[] HOUR = {1.0 / 24, 1, 60, 3600};

    /** Any other round number has to be this many times as close. */
    private static final double STRICTER = 5;

    private static final int MOST_MULTIPLES = 7;

    public final double length;
    private final boolean onClock;

    private Cycle(double length, boolean onClock) {
        this.length = length;
        this.onClock = onClock;
    }

    /** Returns the cycle that was fitted to so many steps, unless they are slices too coarse to tell its length. */
    public static Optional<Cycle> of(
            HarmonicRegression fit, int steps, double stepLength, boolean sliced, boolean onClock) {
        if (fit.isEmpty() || (fit.period() < CLEAR_PERIOD && sliced)) {
            return Optional.empty();
        }
        double tolerance = HarmonicRegression.TURNS_OFF * fit.strongestPeriod() / steps;
        return Optional.of(new Cycle(simplest(fit.period() * stepLength, tolerance), onClock));
    }

    /** Returns the nearest calendar length within a relative tolerance, or else the number with the fewest digits. */
    private static double simplest(double length, double tolerance) {
        double nearest = Arrays.stream(HOUR)
                .flatMap(hour -> Arrays.stream(CALENDAR).map(hours -> hours * hour))
                .reduce((one, other) -> Math.abs(one - length) <= Math.abs(other - length) ? one : other)
                .orElseThrow();
        for (int digits = 1; Math.abs(nearest - length) > tolerance * length / (digits == 1 ? 1 : STRICTER); digits++) {
            nearest = BigDecimal.valueOf(length).round(new MathContext(digits)).doubleValue();
        }
        return nearest;
    }

    /** Returns the least small multiple of the longest cycle that is whole for them all; failing that, the longest. */
    public static Cycle commonTo(List<Cycle> cycles) {
        Cycle longest = Collections.max(cycles, Comparator.comparingDouble(known -> known.length));
        return IntStream.rangeClosed(1, MOST_MULTIPLES)
                .mapToDouble(times -> times * longest.length)
                .filter(length -> cycles.stream()
                        .allMatch(one -> Math.abs(Math.IEEEremainder(length, one.length)) < 1e-6 * length))
                .mapToObj(length -> new Cycle(length, longest.onClock))
                .findFirst()
                .orElse(longest);
    }

    public Note inWords() {
        return Notes.of("cycle-length", length, onClock);
    }
}
