package org.settlesim.core;

import java.util.Optional;
import java.util.OptionalInt;
import org.settlesim.core.internal.cycle.HarmonicRegression;
import org.settlesim.core.internal.record.Slices;
import org.settlesim.core.internal.text.Wording;
import org.settlesim.core.internal.transients.NoiselessTail;
import org.settlesim.core.internal.transients.TransientSearch;
import org.settlesim.core.internal.variance.CosineCoefficients;
import org.settlesim.core.internal.variance.SpectralVarianceModel;
import org.settlesim.core.internal.variance.StandardizedReplications;

/** The default method. It sets cycles aside, finds the {@link TransientSearch} in what is left, and leaves whole cycles. */
final class Auto implements WarmupMethod {
    /** Fewer steps than this say nothing about the noise. */
    static final int FEWEST_STEPS = 20;

    static final String STILL_CHANGING = "The output is still rising or falling in the second half of the run.";

    /** An unfinished cycle may move the mean by this many standard errors, which adds 3% to its error. */
    private static final double CYCLE_TOLERANCE = 0.25;

    /** In slices, a period of fewer steps than this may be the alias of a shorter one. */
    private static final double CLEAR_PERIOD = 8;

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public Detail detail() {
        return Detail.SUMMARY;
    }

    @Override
    public Finding find(Ensemble data) {
        return findFrom(data, 0);
    }

    /** Treats the steps from a given one on as the whole run. The cut still counts from the first step. */
    static Finding findFrom(Ensemble data, int from) {
        if (data.length() - from < FEWEST_STEPS) {
            return Finding.cutAt(from);
        }
        Optional<NoiselessTail> tail = data.noiselessTailFrom(from);
        if (tail.isPresent()) {
            return Finding.cutAt(tail.get().start());
        }
        StandardizedReplications whole = data.standardizedFrom(from);
        HarmonicRegression cycles = HarmonicRegression.find(whole.average(), whole.length() / 4);
        StandardizedReplications acyclic = whole.minus(cycles);
        int half = whole.length() / 2;
        OptionalInt end = TransientSearch.end(acyclic.damped(), half);
        if (end.isEmpty()) {
            return Finding.cutAt(from + half).withRefusal(STILL_CHANGING);
        }
        int cut = end.getAsInt();
        if (cycles.isEmpty()) {
            return Finding.cutAt(from + cut);
        }
        double variance =
                SpectralVarianceModel.of(new CosineCoefficients(acyclic, cut)).longRun().value;
        double error =
                Math.sqrt(variance / data.replications() / (whole.length() - cut)) * acyclic.unit() / whole.unit();
        int balanced = cycles.balancedCut(cut, half, CYCLE_TOLERANCE * error);
        return Finding.cutAt(from + balanced)
                .withNote("The output repeats in a cycle" + describe(cycles, data)
                        + (balanced > cut ? "; the warm-up is lengthened so that whole cycles remain." : "."));
    }

    private static String describe(HarmonicRegression cycles, Ensemble data) {
        Replication first = data.members().get(0);
        if (cycles.period() < CLEAR_PERIOD && first.observations() > Slices.CAPACITY) {
            return "";
        }
        return " of about " + Wording.number(cycles.period() * data.stepLength())
                + (first.record().hasClock() ? " time units" : " observations");
    }
}
