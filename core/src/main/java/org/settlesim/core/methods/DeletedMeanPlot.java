package org.settlesim.core.methods;

import java.util.Optional;
import java.util.stream.IntStream;
import org.settlesim.core.Chart;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.internal.math.Moments;
import org.settlesim.core.internal.math.StretchMeans;

/** The deleting-the-cumulative-mean rule: batches go one by one until the running mean of the rest is flat. */
final class DeletedMeanPlot implements Rule {
    static final Parameter BATCHES = Batches.COUNT.byDefault(50);
    static final Parameter CLOSENESS = Parameter.positive("closeness", "the standard errors that look flat")
            .byDefault(2.5);

    @Override
    public Finding find(Ensemble data, MethodSettings settings) {
        Batches batches = new Batches(Steps.averageOf(data), settings.whole(BATCHES));
        StretchMeans sums = new StretchMeans(batches.means);
        double band = settings.number(CLOSENESS)
                * Moments.deviation(Steps.of(batches.means).secondHalf().toArray());
        int deleted = 0;
        while (deleted <= sums.length() / 2 && !isFlatAfter(sums, deleted, band)) {
            deleted++;
        }
        return batches.cutting(deleted, Notes.of("deleted-mean-not-flat"));
    }

    private static boolean isFlatAfter(StretchMeans sums, int deleted, double band) {
        double mean = sums.mean(deleted, sums.length());
        return IntStream.range(deleted + 1, sums.length())
                .allMatch(end -> Math.abs(sums.mean(deleted, end) - mean) <= band / Math.sqrt(end - deleted));
    }

    @Override
    public Optional<Chart> chart(Ensemble data, MethodSettings settings) {
        Batches batches = new Batches(Steps.averageOf(data), settings.whole(BATCHES));
        StretchMeans sums = new StretchMeans(batches.means);
        double[] x = Lists.tabulate(sums.length(), deleted -> (double) deleted * batches.size);
        double[] curve = Lists.tabulate(sums.length(), deleted -> sums.mean(deleted, sums.length()));
        return Optional.of(Chart.over("Mean after deletion", x).withLine("mean of the rest", curve));
    }
}
