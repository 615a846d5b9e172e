package org.settlesim.core;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.cycle.HarmonicRegression;
import org.settlesim.core.internal.transients.NoiselessTail;
import org.settlesim.core.internal.transients.TransientSearch;
import org.settlesim.core.internal.variance.CosineCoefficients;
import org.settlesim.core.internal.variance.SpectralVarianceModel;
import org.settlesim.core.internal.variance.StandardizedReplications;
import org.settlesim.core.note.Note;

/**
 * The default method. It sets cycles aside, finds the {@link TransientSearch} in what is left, and leaves whole cycles.
 */
final class Auto implements WarmupMethod {
    /** Fewer steps than this say nothing about the noise. */
    static final int FEWEST_STEPS = 20;

    static final Note STILL_CHANGING = Notes.of("still-changing");

    /** An unfinished cycle may move the mean by this many standard errors, which adds 3% to its error. */
    private static final double CYCLE_TOLERANCE = 0.25;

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
        return fitFrom(data, 0).finding;
    }

    /** Treats the steps from a given one on as the whole run. The cut still counts from the first step. */
    static Fit fitFrom(Ensemble data, int from) {
        if (data.length() - from < FEWEST_STEPS) {
            return new Fit(Finding.cutAt(from), from, 0);
        }
        Optional<NoiselessTail> tail = data.noiselessTailFrom(from);
        if (tail.isPresent()) {
            return new Fit(Finding.cutAt(tail.get().start()), tail.get().start(), 0);
        }
        StandardizedReplications whole = data.standardizedFrom(from);
        HarmonicRegression cycles = HarmonicRegression.find(whole.average(), whole.length() / 4);
        StandardizedReplications acyclic = whole.minus(cycles);
        int half = whole.length() / 2;
        TransientSearch search = new TransientSearch(acyclic.damped());
        OptionalInt end = search.end(half);
        if (end.isEmpty()) {
            return new Fit(Finding.cutAt(from + half).withCodedRefusal(STILL_CHANGING), from + half, 0);
        }
        int cut = end.getAsInt();
        double chance = from > 0 ? 0 : cut == 0 ? 1 : search.chance();
        if (cycles.isEmpty()) {
            return new Fit(Finding.cutAt(from + cut), from + cut, chance);
        }
        double variance =
                SpectralVarianceModel.of(new CosineCoefficients(acyclic, cut)).longRun().value;
        double error =
                Math.sqrt(variance / data.replications() / (whole.length() - cut)) * acyclic.unit() / whole.unit();
        int balanced = cycles.balancedCut(cut, half, CYCLE_TOLERANCE * error);
        Optional<Cycle> cycle = Cycle.of(cycles, data);
        Finding finding = Finding.cutAt(from + balanced)
                .withCodedNote(Notes.of(
                        "cycle", cycle.map(one -> List.of(one.inWords())).orElse(List.of()), balanced > cut));
        return new Fit(finding, from + cut, chance, cycle);
    }

    /** The cut, and what was learnt on the way to it. */
    static final class Fit {
        final Finding finding;

        /** The step at which the visible transient ends, before any allowance for cycles. */
        final int transientEnd;

        /** The probability that a run with no transient starts as unusually. */
        final double chance;

        final Optional<Cycle> cycle;

        Fit(Finding finding, int transientEnd, double chance) {
            this(finding, transientEnd, chance, Optional.empty());
        }

        Fit(Finding finding, int transientEnd, double chance, Optional<Cycle> cycle) {
            this.finding = finding;
            this.transientEnd = transientEnd;
            this.chance = chance;
            this.cycle = cycle;
        }
    }
}
