package org.settlesim.lab.study;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.settlesim.core.internal.math.Lists;

/** The measures of one method on one process. */
final class Score {
    static final double CONFIDENCE = 0.95;
    static final double MOST_ERROR = 1.25;
    static final int LEAST_COVERAGE = 90;
    static final String PASS_RULE = "A method passes a process with error at most 1.25, cover at least 90%, width at"
            + " most 1.75 and at least 80% called steady. Where the process never settles, it passes with at most 10%"
            + " called steady.";

    private static final double MOST_WIDTH = 1.75;
    private static final int LEAST_STEADY = 80;
    private static final int MOST_FALSELY_STEADY = 10;
    private static final double NORMAL_QUANTILE = 1.96;

    private final String method;
    private final double[] steadyCoverage;
    private final double[] textbookCoverage;
    private final Map<Measure, Statistic> measures = new EnumMap<>(Measure.class);

    /** Takes the measures that need no true mean, which are all that a process that never settles has. */
    Score(String method, List<Trial> trials) {
        this.method = method;
        List<Trial> answered = Lists.filter(trials, trial -> !trial.refused());
        this.steadyCoverage = hits(Lists.filter(trials, Trial::steady), Trial::covers);
        this.textbookCoverage = hits(answered, Trial::textbookCovers);
        measures.put(Measure.STEADY, share(trials, Trial::steady));
        measures.put(Measure.WRONG, share(trials, Trial::steady));
        measures.put(Measure.REFUSED, share(trials, Trial::refused));
        measures.put(Measure.CUT, Statistic.mean(Lists.doubles(answered, Trial::cut)));
        measures.put(Measure.MILLISECONDS, Statistic.mean(Lists.doubles(trials, Trial::milliseconds)));
    }

    Score(String method, List<Trial> trials, Hindsight hindsight) {
        this(method, trials);
        double[] squaredErrors = Lists.doubles(trials, trial -> trial.error() * trial.error());
        Statistic halfWidth = Statistic.median(Lists.doubles(Lists.filter(trials, Trial::steady), Trial::halfWidth));
        double[] mse = Lists.doubles(trials, Trial::mahajanMse);
        double[] variance = Lists.doubles(trials, Trial::mahajanVariance);
        measures.put(Measure.BIAS, Statistic.mean(Lists.doubles(trials, Trial::error)));
        measures.put(Measure.RMSE, Statistic.mean(squaredErrors).root());
        measures.put(
                Measure.ERROR,
                Statistic.ratio(squaredErrors, hindsight.squaredErrors()).root());
        measures.put(Measure.COVERAGE, Statistic.share(steadyCoverage));
        measures.put(Measure.WRONG, share(trials, trial -> trial.steady() && !trial.covers()));
        measures.put(Measure.HALF_WIDTH, halfWidth);
        measures.put(Measure.WIDTH, relative(halfWidth, hindsight.rmse().times(NORMAL_QUANTILE)));
        measures.put(Measure.TEXTBOOK_COVERAGE, Statistic.share(textbookCoverage));
        measures.put(Measure.MAHAJAN_MSE, Statistic.mean(mse));
        measures.put(Measure.MAHAJAN_VARIANCE, Statistic.mean(variance));
        measures.put(Measure.MAHAJAN_MSE_CHANGE, change(mse, hindsight.uncutMse()));
        measures.put(Measure.MAHAJAN_VARIANCE_CHANGE, change(variance, hindsight.uncutVariance()));
    }

    String method() {
        return method;
    }

    Statistic get(Measure measure) {
        return measures.getOrDefault(measure, Statistic.NONE);
    }

    /** Returns 1 or 0 for each run called steady: whether its interval holds the true mean. */
    double[] steadyCoverage() {
        return steadyCoverage;
    }

    /** Returns the same for the textbook interval of each run not refused. */
    double[] textbookCoverage() {
        return textbookCoverage;
    }

    boolean passes() {
        return shortfalls().isEmpty();
    }

    /** Returns the measures that break {@link #PASS_RULE}. */
    List<Measure> shortfalls() {
        double steady = get(Measure.STEADY).value();
        if (!measures.containsKey(Measure.BIAS)) {
            return steady > MOST_FALSELY_STEADY ? List.of(Measure.STEADY) : List.of();
        }
        List<Measure> shortfalls = new ArrayList<>();
        if (get(Measure.ERROR).value() > MOST_ERROR) {
            shortfalls.add(Measure.ERROR);
        }
        if (get(Measure.COVERAGE).value() < LEAST_COVERAGE) {
            shortfalls.add(Measure.COVERAGE);
        }
        if (get(Measure.WIDTH).value() > MOST_WIDTH) {
            shortfalls.add(Measure.WIDTH);
        }
        if (steady < LEAST_STEADY) {
            shortfalls.add(Measure.STEADY);
        }
        return shortfalls;
    }

    private static Statistic relative(Statistic above, Statistic below) {
        double ratio = above.value() / below.value();
        return new Statistic(ratio, StrictMath.hypot(above.error(), ratio * below.error()) / below.value());
    }

    private static Statistic change(double[] after, double[] before) {
        return Statistic.ratio(after, before).plus(-1).times(100);
    }

    private static Statistic share(List<Trial> trials, Predicate<Trial> hit) {
        return Statistic.share(hits(trials, hit));
    }

    private static double[] hits(List<Trial> trials, Predicate<Trial> hit) {
        return Lists.doubles(trials, trial -> hit.test(trial) ? 1 : 0);
    }
}
