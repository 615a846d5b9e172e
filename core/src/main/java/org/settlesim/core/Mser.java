package org.settlesim.core;

import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.internal.transients.MserStatistic;

/**
 * The marginal standard error rule (White 1997; Hwang 2017) and its variants.
 *
 * <p>From k batch means, the statistic for d batches deleted is SS(d) / (k - d)<sup>2</sup>, where SS is the sum of
 * squared deviations of the batch means that remain. The cut is the d in the first half with the least statistic; ties
 * go to the smallest. The run is too short if a lower minimum lies later, leaving aside the last tenth and at least
 * five batches, where a few equal values make the statistic zero. Every variant takes linear time.
 */
public final class Mser implements WarmupMethod, Serializable {
    private static final long serialVersionUID = 1;

    private static final double HALF = 0.5;

    /** Which minimum of the statistic is the cut. */
    public enum Minimum {
        GLOBAL,
        LEFTMOST_LOCAL
    }

    /** Whether batches lie end to end, or one starts at every observation. */
    public enum Batches {
        SEPARATE,
        OVERLAPPING
    }

    /** How replications are cut. */
    public enum Cuts {
        /** One cut, from their average. */
        COMMON,
        /** A cut each, with means weighted by what is left. Its intervals hold the true mean less often. */
        PER_REPLICATION
    }

    private final int batchSize;
    private final Minimum minimum;
    private final Batches batches;
    private final Cuts cuts;
    private final double searchLimit;

    private Mser(int batchSize, Minimum minimum, Batches batches, Cuts cuts, double searchLimit) {
        this.batchSize = batchSize;
        this.minimum = minimum;
        this.batches = batches;
        this.cuts = cuts;
        this.searchLimit = searchLimit;
    }

    /** Returns MSER on batches of this size: 1 for plain MSER, 5 for MSER-5. */
    public static Mser batchedBy(int batchSize) {
        if (batchSize < 1) {
            throw new IllegalArgumentException("MSER's batch size is 1 or more, but is " + batchSize + ".");
        }
        return new Mser(batchSize, Minimum.GLOBAL, Batches.SEPARATE, Cuts.COMMON, HALF);
    }

    /** Returns a copy that cuts at this minimum of the statistic. */
    public Mser withMinimum(Minimum which) {
        Objects.requireNonNull(which, "which");
        return new Mser(batchSize, which, batches, cuts, searchLimit);
    }

    /** Returns a copy whose batches lie this way. */
    public Mser withBatches(Batches layout) {
        Objects.requireNonNull(layout, "layout");
        return new Mser(batchSize, minimum, layout, cuts, searchLimit);
    }

    /** Returns a copy that cuts replications together, or each by itself. */
    public Mser withCuts(Cuts sharing) {
        Objects.requireNonNull(sharing, "sharing");
        return new Mser(batchSize, minimum, batches, sharing, searchLimit);
    }

    /** Returns a copy that may cut up to this share of the run, instead of half. */
    public Mser withSearchLimit(double share) {
        if (!(share > 0 && share <= 1)) {
            throw new IllegalArgumentException("MSER's search limit is above 0 and at most 1, but is " + share + ".");
        }
        return new Mser(batchSize, minimum, batches, cuts, share);
    }

    @Override
    public String name() {
        return "mser" + (batchSize == 1 ? "" : "-" + batchSize)
                + (minimum == Minimum.LEFTMOST_LOCAL ? "-llm" : "")
                + (batches == Batches.OVERLAPPING ? "-overlapping" : "")
                + (cuts == Cuts.PER_REPLICATION ? "-each" : "")
                + (searchLimit == HALF ? "" : ":limit=" + searchLimit);
    }

    @Override
    public Finding find(Ensemble data) {
        Objects.requireNonNull(data, "data");
        if (cuts == Cuts.COMMON) {
            return find(data.table.average);
        }
        List<Finding> each = Lists.generate(data.replications(), i -> find(data.table.sharedRow(i)));
        Finding all = Finding.cutEachAt(each.stream().mapToInt(Finding::cut).toArray());
        return each.stream()
                .flatMap(one -> one.codedRefusal().stream())
                .findFirst()
                .map(all::withCodedRefusal)
                .orElse(all);
    }

    private Finding find(double[] values) {
        double[] statistic = statistic(values);
        int count = statistic.length;
        int last = lastCandidate(count);
        int limit = (int) (count * searchLimit);
        if (searchLimit > HALF) {
            limit = Math.min(limit, Math.max(last, count / 2));
        }
        if (last < 1) {
            return Finding.cutAt(count == 0 ? 0 : stride() * least(statistic, 0, limit))
                    .withCodedRefusal(Notes.of("mser-too-few", MserStatistic.FEWEST_KEPT, batchSize));
        }
        int cut = minimum == Minimum.GLOBAL
                ? least(statistic, 0, limit)
                : leftmostLocal(statistic, Math.max(limit, last));
        boolean late = minimum == Minimum.GLOBAL ? least(statistic, cut, last) > limit : cut > limit;
        Finding found = Finding.cutAt(stride() * Math.min(cut, limit));
        return late ? found.withCodedRefusal(Notes.of("mser-late-minimum", 100 * searchLimit)) : found;
    }

    @Override
    public Optional<Chart> chart(Ensemble data) {
        Objects.requireNonNull(data, "data");
        double[] statistic = statistic(data.table.average);
        int shown = lastCandidate(statistic.length) + 1;
        if (shown < 2) {
            return Optional.empty();
        }
        double[] x = Lists.tabulate(shown, d -> (double) d * stride());
        return Optional.of(Chart.over("MSER curve", x)
                .withLine("MSER statistic", Arrays.copyOf(statistic, shown))
                .withCut(find(data).cut()));
    }

    private int stride() {
        return batches == Batches.SEPARATE ? batchSize : 1;
    }

    private int lastCandidate(int count) {
        return MserStatistic.lastCandidate(count, batchSize / stride());
    }

    /** Returns the statistic for each number of batches deleted. */
    double[] statistic(double[] values) {
        if (values.length < batchSize) {
            return new double[0];
        }
        return MserStatistic.inPlace(batches == Batches.SEPARATE ? separateMeans(values) : overlappingMeans(values));
    }

    private double[] separateMeans(double[] values) {
        double[] means = new double[values.length / batchSize];
        double centre = values[values.length - 1];
        double inverse = 1.0 / batchSize;
        for (int batch = 0, i = 0; batch < means.length; batch++) {
            double sum = 0;
            for (int end = i + batchSize; i < end; i++) {
                sum += values[i] - centre;
            }
            means[batch] = sum * inverse;
        }
        return means;
    }

    private double[] overlappingMeans(double[] values) {
        double[] means = new double[values.length - batchSize + 1];
        double centre = values[values.length - 1];
        double sum = 0;
        for (int i = values.length - 1; i >= 0; i--) {
            sum += values[i] - (i + batchSize < values.length ? values[i + batchSize] : centre);
            if (i < means.length) {
                means[i] = sum / batchSize;
            }
        }
        return means;
    }

    private static int least(double[] statistic, int from, int to) {
        int best = from;
        double lowest = statistic[from];
        for (int d = from + 1; d <= to; d++) {
            if (statistic[d] < lowest) {
                lowest = statistic[d];
                best = d;
            }
        }
        return best;
    }

    private static int leftmostLocal(double[] statistic, int last) {
        int d = 0;
        while (d < last && statistic[d + 1] < statistic[d]) {
            d++;
        }
        return d;
    }

    private Object writeReplace() {
        return new Saved(this);
    }

    void write(ObjectOutput out) throws IOException {
        out.writeInt(batchSize);
        out.writeUTF(minimum.name());
        out.writeUTF(batches.name());
        out.writeUTF(cuts.name());
        out.writeDouble(searchLimit);
    }

    static Mser read(ObjectInput in) throws IOException {
        return new Mser(
                in.readInt(),
                Minimum.valueOf(in.readUTF()),
                Batches.valueOf(in.readUTF()),
                Cuts.valueOf(in.readUTF()),
                in.readDouble());
    }
}
