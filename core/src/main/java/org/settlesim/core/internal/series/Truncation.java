package org.settlesim.core.internal.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.internal.math.Moments;
import org.settlesim.core.note.Note;

/** A series with a cut applied to each replication: what was deleted, and the mean of what is left. */
public final class Truncation {
    /** Replications within this ratio of length weigh the same, as they do in a simulator's own report. */
    private static final double SIMILAR_LENGTH = 2;

    public final Replications series;
    private final double[] cuts;
    private final double[] weights;
    private final double[] ownMeans;
    private boolean weighted;
    public final RawSpan warmup;
    private final boolean isGiven;

    /** Cuts are positions, one for each replication. A given warm-up is reported as given. */
    public Truncation(Replications series, double[] cuts, boolean alwaysWeighted, OptionalDouble given) {
        this.series = series;
        this.cuts = cuts;
        this.isGiven = given.isPresent();
        this.ownMeans = new double[cuts.length];
        List<RawSpan> deleted = new ArrayList<>();
        double[] kept = new double[cuts.length];
        for (int i = 0; i < cuts.length; i++) {
            Replication one = series.get(i);
            ownMeans[i] = one.meanAfter(cuts[i] > 0 && cuts[i] < one.extent() ? cuts[i] : 0);
            deleted.add(deletedFrom(i));
            kept[i] = series.duplicateOf(i).isPresent() ? 0 : Math.max(0, one.extent() - cuts[i]);
        }
        double longest = Arrays.stream(kept).max().orElseThrow();
        this.weighted =
                Arrays.stream(kept).anyMatch(one -> one > 0 && one < longest / (alwaysWeighted ? 1 : SIMILAR_LENGTH));
        this.weights = Arrays.stream(kept)
                .map(one -> longest == 0 ? 1 : weighted ? one / longest : Math.signum(one))
                .toArray();
        RawSpan most = RawSpan.longest(deleted);
        if (series.hasClock() && isGiven) {
            this.warmup = new RawSpan(most.observations, given);
        } else if (series.hasClock() && cut() == 0 && !series.startsLate()) {
            this.warmup = new RawSpan(0, OptionalDouble.of(Math.min(0, most.time.orElseThrow())));
        } else {
            this.warmup = most;
        }
    }

    /** Returns the series with the same steps of an ensemble cut from every replication. */
    public static Truncation common(Replications series, StepTable data, int steps) {
        double[] cuts = Lists.doubles(series.all, one -> data.positionAfter(steps, one));
        return new Truncation(series, cuts, false, OptionalDouble.empty());
    }

    /** Returns how many steps of a table the cut deletes. */
    public int stepsOf(StepTable data) {
        return data.stepsIn(cut(), this::meanCutTime);
    }

    private double meanCutTime() {
        return IntStream.range(0, cuts.length)
                .mapToDouble(i -> series.get(i).summaryClockAt(cuts[i]))
                .average()
                .orElseThrow();
    }

    /** Returns the series with nothing cut, and every replication that is not a duplicate weighing the same. */
    public static Truncation whole(Replications series) {
        Truncation whole = new Truncation(series, new double[series.replications()], false, OptionalDouble.empty());
        Arrays.setAll(whole.weights, i -> series.duplicateOf(i).isPresent() ? 0 : 1);
        whole.weighted = false;
        return whole;
    }

    /** Returns the warm-up, if the user gave it. */
    public Optional<RawSpan> given() {
        return isGiven ? Optional.of(warmup) : Optional.empty();
    }

    /** Returns the latest cut, as a position. */
    public double cut() {
        return Arrays.stream(cuts).max().orElseThrow();
    }

    /** Returns the places of the replications in the mean: each outlasts its cut, and repeats no other. */
    public List<Integer> counted() {
        return Lists.indices(weights.length, i -> weights[i] > 0);
    }

    public double cutOf(int replication) {
        return cuts[replication];
    }

    public RawSpan deletedFrom(int replication) {
        Replication one = series.get(replication);
        return one.spanTo(Math.min(cuts[replication], one.extent()));
    }

    /** Returns the mean after the cut, or the raw mean of a replication that ends before it. */
    public double meanOf(int replication) {
        return ownMeans[replication];
    }

    public double mean() {
        return Moments.weightedMean(means(), weights());
    }

    /** Returns the means of the replications that outlast the cut. */
    public double[] means() {
        return IntStream.range(0, cuts.length)
                .filter(i -> weights[i] > 0)
                .mapToDouble(i -> ownMeans[i])
                .toArray();
    }

    /** Returns the weights that go with {@link #means()}. */
    double[] weights() {
        return Arrays.stream(weights).filter(weight -> weight > 0).toArray();
    }

    /** Returns the length of the one run whose mean would be as precise as this weighted one. */
    public double effectiveLength() {
        double total = 0;
        double variance = 0;
        for (int i = 0; i < cuts.length; i++) {
            if (weights[i] > 0) {
                total += weights[i];
                variance += weights[i] * weights[i] / (series.get(i).extent() - cuts[i]);
            }
        }
        return total * total / variance;
    }

    /** Returns the standard error of the mean by the spread of the replications; 0 for a single one. */
    public double errorAcrossReplications() {
        double[] means = means();
        double[] shares = weights();
        double mean = mean();
        double squares = 0;
        double total = 0;
        for (int i = 0; i < means.length; i++) {
            squares += shares[i] * (means[i] - mean) * (means[i] - mean);
            total += shares[i];
        }
        return means.length < 2 ? 0 : Math.sqrt(squares / (means.length - 1) / total);
    }

    /** Returns that standard error for a mean that is a ratio of two sums over the replications, by the delta method. */
    public double errorOfRatio() {
        double[] influences = influences();
        double[] kept = Lists.doubles(counted(), i -> influences[i]);
        return kept.length < 2 ? 0 : Math.sqrt(Moments.variance(kept) / kept.length);
    }

    /** Returns each replication's distance from the mean, times its weight over the usual one; NaN if it has none. */
    public double[] influences() {
        double mean = mean();
        double usual = Moments.mean(weights());
        return Lists.tabulate(
                cuts.length, i -> weights[i] > 0 ? weights[i] / usual * (ownMeans[i] - mean) : Double.NaN);
    }

    public double[] cuts() {
        return cuts.clone();
    }

    /** Returns the length of a run that keeps so many times as much after the cut. */
    public RawSpan lengthKeeping(double factor) {
        Replication longest = series.longest();
        double deleted = Math.min(cut(), longest.extent());
        return longest.forecastTo(deleted + factor * (longest.extent() - deleted));
    }

    /** Returns the length of a run that keeps as much as this one after another warm-up. */
    public RawSpan lengthAfter(RawSpan other) {
        Timeline timeline = new Timeline(series);
        double kept = timeline.lengthOf(series.length()) - timeline.lengthOf(warmup);
        return timeline.closeSpan(timeline.lengthOf(other) + kept);
    }

    public List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        long repeats = (long) cuts.length - series.distinct().size();
        if (repeats > 0) {
            notes.add(Notes.of("duplicate-replications", cuts.length, repeats));
        }
        long lost = cuts.length - weights().length - repeats;
        if (lost > 0) {
            notes.add(Notes.of("ended-in-warmup", lost));
        }
        if (weighted) {
            notes.add(Notes.of("weighted-by-length"));
        }
        if (series.all.stream().anyMatch(Replication::isShifted)) {
            notes.add(Notes.of("clock-runs-on"));
        }
        if (series.startsLate()) {
            notes.add(Notes.of("record-starts-late", series.get(0).record.firstTime()));
        }
        return notes;
    }
}
