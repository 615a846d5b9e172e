package org.settlesim.core.methods;

import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.catalogue.Notes;

/** The rule of Lee and others (1997): five groups of ten running means in a row are each all but equal. */
final class EuclideanDistance implements Rule {
    static final int GROUP = 10;
    static final int IN_A_ROW = 5;

    /** Ten equal values scaled to length 1 have the mean 1 / sqrt(10) = 0.31622777, and no other ten have more. */
    private static final double LEAST_MEAN = 0.3162276;

    @Override
    public Finding find(Ensemble data, MethodSettings settings) {
        RunningMean running = new RunningMean(Steps.averageOf(data));
        int level = 0;
        for (int end = GROUP; end <= data.length() / 2; end += GROUP) {
            double sum = 0;
            double squares = 0;
            for (int count = end - GROUP + 1; count <= end; count++) {
                double mean = running.ofFirst(count);
                sum += mean;
                squares += mean * mean;
            }
            level = Math.abs(sum) / GROUP / Math.sqrt(squares) >= LEAST_MEAN ? level + 1 : 0;
            if (level == IN_A_ROW) {
                return Finding.cutAt(end);
            }
        }
        return Refusals.atHalf(data.length(), Notes.of("euclidean-never-steady"));
    }
}
