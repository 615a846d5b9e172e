package org.settlesim.core;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.math.RoundNumbers;
import org.settlesim.core.internal.quantile.PooledDistribution;
import org.settlesim.core.internal.quantile.TailInterval;
import org.settlesim.core.internal.record.Sketch;
import org.settlesim.core.internal.variance.StandardError;
import org.settlesim.core.note.Note;

/** Estimates percentiles and shares after a cut. A tail can warm up later than the mean, so each is checked again. */
final class TailEstimator {
    /** What the data must be worth beyond a percentile or a limit: independent visits, and plain values. */
    private static final double FEWEST_VISITS = 1.3;

    private static final double FEWEST_VALUES = 5;

    /**
     * The same in correlation times of the whole output. A run that missed the long visits counts many short ones, and
     * would pass the first test for the very reason that it is wrong.
     */
    private static final double FEWEST_MEMORIES = 0.5;

    /** A longer run aims at this many times the least, so that it is not refused again. */
    private static final double TO_SPARE = 3;

    private static final double LONGER_IF_UNSEEN = 10;

    /** How an output was judged, which decides what its tail may do. */
    enum Mode {
        /** A tail that warms up later is cut later. */
        AUTOMATIC,
        /** The cut is the user's or a named method's, and stays. */
        FIXED,
        /** The cut is one that already covers the tail. */
        CHECKED,
        TERMINATING
    }

    private final Series series;
    private final Truncation truncation;
    private final Judgement judgement;
    private final Mode mode;
    private final double confidence;
    private double latestWarmup;

    /** The series has recorded every statistic that will be asked for. */
    TailEstimator(Series series, Truncation truncation, Judgement judgement, Mode mode, double confidence) {
        this.series = series;
        this.truncation = truncation;
        this.judgement = judgement;
        this.mode = mode;
        this.confidence = confidence;
    }

    /** Returns the position by which the tails estimated so far have warmed up, if that is after the cut; else 0. */
    double latestWarmup() {
        return latestWarmup;
    }

    Estimate estimate(Statistic statistic) {
        Tail tail = new Tail(statistic, truncation.cuts());
        if (judgement.interval().isEmpty()) {
            return tail.without(
                    judgement.verdict() == Verdict.RUN_LONGER && mode != Mode.TERMINATING
                            ? Notes.of("not-steady")
                            : judgement.reason(),
                    judgement.suggestedLength());
        }
        Optional<Truncation> later =
                mode == Mode.AUTOMATIC || mode == Mode.FIXED ? tail.indicator.laterWarmup() : Optional.empty();
        if (later.isEmpty()) {
            return tail.withInterval();
        }
        latestWarmup = Math.max(latestWarmup, later.get().cut());
        if (mode == Mode.FIXED) {
            return tail.without(Notes.of("tail-warms-later", statistic), Optional.empty());
        }
        return new Tail(statistic, later.get().cuts()).withInterval();
    }

    /** Returns the distribution after the cut. */
    static PooledDistribution distribution(Series series, double[] cuts) {
        double[] whole = betweenBlocks(series, cuts);
        return new PooledDistribution(IntStream.range(0, cuts.length)
                .filter(i -> series.duplicateOf(i).isEmpty())
                .mapToObj(i -> sketchOf(series, i).distributionFrom(whole[i]))
                .collect(Collectors.toList()));
    }

    private static Sketch sketchOf(Series series, int replication) {
        return series.all().get(replication).record().distribution().sketch();
    }

    private static double[] betweenBlocks(Series series, double[] cuts) {
        return IntStream.range(0, cuts.length)
                .mapToDouble(
                        i -> Indicator.upToMultiple(cuts[i], sketchOf(series, i).width()))
                .toArray();
    }

    /** One statistic after one set of cuts. */
    private final class Tail {
        private final Statistic statistic;
        private final PooledDistribution distribution;
        private final double value;
        private final double p;
        private final Indicator indicator;

        Tail(Statistic statistic, double[] given) {
            this.statistic = statistic;
            if (statistic.isShare()) {
                this.distribution = new PooledDistribution(List.of());
                this.indicator = Indicator.recorded(series, statistic.parameter(), given);
                this.value = series.longest().extent() > 0
                        ? indicator.share()
                        : lastValue() <= statistic.parameter() ? 1 : 0;
                this.p = value;
                return;
            }
            PooledDistribution kept = distribution(series, given);
            double[] cuts = kept.isEmpty() ? new double[given.length] : betweenBlocks(series, given);
            this.distribution = kept.isEmpty() ? distribution(series, cuts) : kept;
            this.p = statistic.parameter() / 100;
            this.value = distribution.isEmpty() ? lastValue() : distribution.quantile(p);
            // With ties the shares at and below the value lie on either side of p; the nearer one that varies stands
            // for it.
            double at = distribution.shareUpTo(value);
            double below = distribution.shareUpTo(Math.nextDown(value));
            boolean strictly = below > 0 && (at >= 1 || p - below < at - p);
            this.indicator = Indicator.sketched(series, strictly ? Math.nextDown(value) : value, cuts);
        }

        private double lastValue() {
            return series.longest().record().lastValue();
        }

        Estimate without(Note reason, Optional<Span> length) {
            return Estimate.withoutInterval(statistic, value, reason, length);
        }

        Estimate withInterval() {
            double share = indicator.share();
            boolean varies = share > Indicator.ROUNDING && share < 1 - Indicator.ROUNDING;
            if (!varies) {
                boolean constant = statistic.isPercentile()
                        || judgement.interval().orElseThrow().halfWidth() == 0;
                return constant ? exact() : tooFewVisits(LONGER_IF_UNSEEN);
            }
            Optional<StandardError> error = mode == Mode.TERMINATING
                    ? indicator.errorAcross()
                    : indicator.error(judgement
                            .outlook()
                            .flatMap(outlook -> outlook.recommendation().cycle()));
            if (error.isEmpty()) {
                return without(Notes.of("tail-unsettled", statistic), Optional.of(truncation.lengthKeeping(TO_SPARE)));
            }
            TailInterval limits = new TailInterval(p, share, error.get());
            double shortfall = shortfall(limits);
            if (shortfall > 1) {
                return tooFewVisits(TO_SPARE * shortfall);
            }
            boolean tied = statistic.isPercentile()
                    && distribution.shareUpTo(value) - distribution.shareUpTo(Math.nextDown(value))
                            > error.get().error();
            return Estimate.of(
                    statistic,
                    value,
                    new Sampling(indicator.truncation(), error.get(), tied, level -> interval(limits, level)),
                    confidence);
        }

        private Estimate exact() {
            Sampling sampling = new Sampling(
                    indicator.truncation(),
                    new StandardError(0, 1, 0, 0),
                    true,
                    level -> new Interval(level, value, value));
            return Estimate.of(statistic, value, sampling, confidence);
        }

        private Interval interval(TailInterval limits, double level) {
            if (statistic.isShare()) {
                return new Interval(level, limits.shareLimit(-1, level), limits.shareLimit(1, level));
            }
            double skew = judgement
                    .mean()
                    .flatMap(Estimate::sampling)
                    .orElseThrow()
                    .error
                    .skew();
            double low = limits.quantileLimit(distribution, skew, -1, level);
            return new Interval(
                    level,
                    distribution.least() >= 0 ? Math.max(0, low) : low,
                    limits.quantileLimit(distribution, skew, 1, level));
        }

        /** Returns how many times as much data the tail needs. */
        private double shortfall(TailInterval limits) {
            double tail = Math.min(p, 1 - p);
            double memories = judgement
                    .outlook()
                    .map(outlook -> outlook.recommendation().memories())
                    .orElse(Double.POSITIVE_INFINITY);
            return Math.max(
                    FEWEST_VISITS / limits.visits(),
                    Math.max(
                            FEWEST_VALUES / (tail * (double) series.observations()),
                            FEWEST_MEMORIES / (tail * memories)));
        }

        private Estimate tooFewVisits(double factor) {
            Note seen = Notes.of(p == 0 || p == 1 ? "tail-unseen" : "tail-seldom-seen", p < 0.5, statistic.isShare());
            if (mode == Mode.TERMINATING) {
                long replications = (long) RoundNumbers.twoDigits(factor * series.replications());
                return without(Notes.of("tail-needs-replications", seen, replications), Optional.empty());
            }
            Span length = truncation.lengthKeeping(factor);
            return without(
                    Notes.of("tail-needs-length", seen, series.replications(), length.inWords()), Optional.of(length));
        }
    }
}
