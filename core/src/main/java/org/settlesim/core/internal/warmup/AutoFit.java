package org.settlesim.core.internal.warmup;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.cycle.Cycle;
import org.settlesim.core.internal.cycle.HarmonicRegression;
import org.settlesim.core.internal.series.StepTable;
import org.settlesim.core.internal.transients.NoiselessTail;
import org.settlesim.core.internal.transients.TransientSearch;
import org.settlesim.core.internal.variance.CosineCoefficients;
import org.settlesim.core.internal.variance.SpectralVarianceModel;
import org.settlesim.core.internal.variance.StandardizedReplications;
import org.settlesim.core.note.Note;

/** The default cut. It sets cycles aside, finds the {@link TransientSearch} in what is left, and leaves whole cycles. */
public final class AutoFit {
    public static final Note STILL_CHANGING = Notes.of("still-changing");

    /** An unfinished cycle may move the mean by this many standard errors, which adds 3% to its error. */
    private static final double CYCLE_TOLERANCE = 0.25;

    public final int cut;

    /** The step at which the visible transient ends, before any allowance for cycles. */
    public final int transientEnd;

    /** The probability that a run with no transient starts as unusually. */
    public final double chance;

    public final Optional<Cycle> cycle;
    public final Optional<Note> cycleNote;
    public final Optional<Note> refusal;

    private AutoFit(int cut, double chance, Optional<Note> refusal) {
        this.cut = cut;
        this.transientEnd = cut;
        this.chance = chance;
        this.cycle = Optional.empty();
        this.cycleNote = Optional.empty();
        this.refusal = refusal;
    }

    /** The output has a cycle, whose length may be unknown. */
    public AutoFit(int cut, int transientEnd, double chance, Optional<Cycle> cycle) {
        this.cut = cut;
        this.transientEnd = transientEnd;
        this.chance = chance;
        this.cycle = cycle;
        List<Note> length = cycle.map(known -> List.of(known.inWords())).orElse(List.of());
        this.cycleNote = Optional.of(Notes.of("cycle", length, cut > transientEnd));
        this.refusal = Optional.empty();
    }

    /** Treats the steps from a given one on as the whole run. The cut still counts from the first step. */
    public static AutoFit of(StepTable data, int from) {
        if (data.isTooShortFrom(from)) {
            return new AutoFit(from, 0, Optional.empty());
        }
        Optional<NoiselessTail> tail = data.noiselessTailFrom(from);
        if (tail.isPresent()) {
            return new AutoFit(tail.get().start, 0, Optional.empty());
        }
        StandardizedReplications whole = data.standardizedFrom(from);
        HarmonicRegression cycles = HarmonicRegression.find(whole.average, whole.length() / 4);
        StandardizedReplications acyclic = whole.minus(cycles);
        int half = whole.length() / 2;
        TransientSearch search = new TransientSearch(acyclic.damped());
        OptionalInt end = search.end(half);
        if (end.isEmpty()) {
            return new AutoFit(from + half, 0, Optional.of(STILL_CHANGING));
        }
        int cut = end.getAsInt();
        double chance = from > 0 ? 0 : cut == 0 ? 1 : search.chance();
        if (cycles.isEmpty()) {
            return new AutoFit(from + cut, chance, Optional.empty());
        }
        double variance =
                SpectralVarianceModel.of(new CosineCoefficients(acyclic, cut)).longRun().value;
        double error = Math.sqrt(variance / data.replications() / (whole.length() - cut)) * acyclic.unit / whole.unit;
        int balanced = cycles.balancedCut(cut, half, CYCLE_TOLERANCE * error);
        return new AutoFit(from + balanced, from + cut, chance, data.cycleOf(cycles));
    }
}
