package org.settlesim.anylogic;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.Analysis;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Interval;
import org.settlesim.core.Series;
import org.settlesim.core.Span;
import org.settlesim.core.Statistic;
import org.settlesim.core.Verdict;
import org.settlesim.core.methods.Methods;
import org.settlesim.report.internal.AskedStatistics;

/**
 * The answer for one output, as of the moment it was asked for. Immutable.
 *
 * <p>A figure that does not exist is never NaN: asking for it throws {@link IllegalStateException}. The means and the
 * warm-up need {@link #hasValues()}, and the interval needs {@link #isSteady()}.
 */
public final class WarmupResult implements Serializable {
    private static final long serialVersionUID = 1;

    private final int format;
    private final String name;
    private final @Nullable Series series;
    private final Analyzer analyzer;
    private final List<String> warnings;

    /** Made on first use. Threads that race make equal ones. */
    private transient volatile @Nullable Analysis analysis;

    WarmupResult(String name, @Nullable Series series, Analyzer analyzer, List<String> warnings) {
        this.format = Snapshots.FORMAT;
        this.name = name;
        this.series = series;
        this.analyzer = analyzer;
        this.warnings = List.copyOf(warnings);
    }

    /** Returns the name of the output. */
    public String name() {
        return name;
    }

    /** Returns whether anything has been recorded. */
    public boolean hasValues() {
        return series != null;
    }

    /** Returns how many values were recorded in all replications, warm-up included. */
    public long observations() {
        return series == null ? 0 : series.observations();
    }

    /** Returns how many replications the answer rests on. */
    public int replications() {
        return series == null ? 0 : series.replications();
    }

    /** Returns whether the output has settled and the mean can be trusted. */
    public boolean isSteady() {
        return hasValues() && analysis().isSteady();
    }

    /** Returns {@code steady}, {@code terminating}, {@code run-longer} or {@code unsuitable} (such as a running average). */
    public String verdict() {
        return hasValues() ? analysis().verdictLabel() : Verdict.RUN_LONGER.label();
    }

    /** Returns the reason for the verdict, in one sentence. */
    public String reason() {
        return hasValues() ? analysis().codedReason().text(ModelReport.TERMS) : "\"" + name + "\" has no values yet.";
    }

    /** Returns the mean after the warm-up: the best estimate at hand, whatever the verdict. */
    public double mean() {
        return analysis().mean();
    }

    /** Returns the mean with nothing deleted. */
    public double rawMean() {
        return analysis().rawMean();
    }

    /** Returns the lower end of the confidence interval. */
    public double low() {
        return interval().low();
    }

    /** Returns the upper end of the confidence interval, which is lopsided when the data are skewed. */
    public double high() {
        return interval().high();
    }

    /** Returns half the width of the confidence interval. */
    public double halfWidth() {
        return interval().halfWidth();
    }

    /**
     * Returns a percentile after the warm-up, such as the 95th; of a level, by time.
     *
     * @throws IllegalArgumentException if the runs were recorded without {@link Warmup#usePercentile}
     */
    public Figure percentile(double percent) {
        return figure(AskedStatistics.percentile(percent), "usePercentile");
    }

    /**
     * Returns the share of the values, or of the time, at or below a limit after the warm-up. It runs from 0 to 1.
     *
     * @throws IllegalArgumentException if the runs were recorded without {@link Warmup#useShareWithin} for this limit
     */
    public Figure shareWithin(double limit) {
        return figure(Statistic.within(limit), "useShareWithin");
    }

    private Figure figure(Statistic statistic, String call) {
        if (series != null && !series.canServe(List.of(statistic))) {
            throw new IllegalArgumentException("The " + statistic + " of \"" + name + "\" was not recorded. Call "
                    + call + " on the Warmup before its first value, such as in On startup, and run again.");
        }
        WarmupResult asked = analyzer.statistics().contains(statistic) ? this : with(analyzer.with(statistic));
        return new Figure(name, asked.analysis().estimate(statistic));
    }

    /** Returns the warm-up to use in further runs, in model time. It is a guess unless steady. */
    public double warmupTime() {
        return warmup().time().orElseThrow();
    }

    /** Returns how many values that warm-up holds in one replication. */
    public long warmupObservations() {
        return warmup().observations();
    }

    /** Returns the model time up to which values are left out of {@link #mean()}: the method's own cut. */
    public double cutTime() {
        return analysis().warmup().time().orElseThrow();
    }

    private Span warmup() {
        return analysis().recommendedWarmup().orElse(analysis().warmup());
    }

    /** Returns sentences to read beside the answer, such as that a DataSet has lost its start. */
    public List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        if (hasValues()) {
            analysis().codedNotes().forEach(note -> all.add(note.text(ModelReport.TERMS)));
        }
        return List.copyOf(all);
    }

    /** Returns the answer of another method for the same data. */
    public WarmupResult withMethod(String method) {
        Objects.requireNonNull(method, "method");
        return with(analyzer.withMethod(Methods.named(method)));
    }

    /** Returns the answer at another confidence level, such as 0.90. */
    public WarmupResult withConfidence(double level) {
        return with(analyzer.withConfidence(level));
    }

    /** Returns the answer with this warm-up, in model time. It is steady only if that warm-up is enough. */
    public WarmupResult withWarmup(double time) {
        return with(analyzer.withWarmup(time));
    }

    private WarmupResult with(Analyzer changed) {
        return new WarmupResult(name, series, changed, warnings);
    }

    /** Returns the chart that a method reads, such as {@code welch}, {@code mser-5} or {@code spc}. */
    public WarmupChart chart(String method) {
        Objects.requireNonNull(method, "method");
        return new WarmupChart(series, Analyzer.defaults().withMethod(Methods.named(method)));
    }

    /** Writes the HTML report on this output, replacing the file, and returns its full path. */
    public Path writeReport(String file) {
        Objects.requireNonNull(file, "file");
        return report().write(file);
    }

    /** Returns the answer as text, for {@code traceln}. */
    @Override
    public String toString() {
        return report().text();
    }

    private ModelReport report() {
        return new ModelReport(ModelReport.MODEL, List.of(this));
    }

    Analysis analysis() {
        Analysis made = analysis;
        if (made == null) {
            if (series == null) {
                throw new IllegalStateException(reason() + " Check hasValues() before asking for a figure.");
            }
            made = analyzer.analyze(series);
            analysis = made;
        }
        return made;
    }

    Optional<Series> series() {
        return Optional.ofNullable(series);
    }

    Analyzer analyzer() {
        return analyzer;
    }

    /** Returns the warnings on how the data were gathered, which the analysis knows nothing of. */
    List<String> ownWarnings() {
        return warnings;
    }

    private Interval interval() {
        return analysis()
                .interval()
                .orElseThrow(() -> new IllegalStateException(
                        "\"" + name + "\" has no interval. " + reason() + " Check isSteady() before asking for one."));
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        Snapshots.requireKnown(format);
    }
}
