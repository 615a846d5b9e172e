package org.settlesim.core.methods;

import org.settlesim.core.Chart;
import org.settlesim.core.Finding;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.note.Note;

/** A series as about so many batch means: batches of floor(n / wanted) values, or of one. */
final class Batches {
    /** As good as every value, for work that is slower than a pass: only a run of twice as many is batched. */
    static final int FINE = 1 << 15;

    private static final int FEWEST = 20;

    /** Some readings take time quadratic in the number of batches, so it is bounded. */
    private static final int MOST = 2000;

    static final Parameter COUNT = Parameter.whole("batches", "about how many batches to form", FEWEST, MOST);

    static final Parameter SIZE = Parameter.whole("batch", "values in a batch", 1);

    final int size;
    final double[] means;

    Batches(Steps values, int wanted) {
        this.size = Math.max(1, values.length() / wanted);
        this.means = new Batcher(values).means(size);
    }

    /** Returns the finding that so many batches are the warm-up, or the refusal if they are more than half. */
    Finding cutting(int count, Note refusal) {
        return Refusals.unlessInFirstHalf((long) count * size, means.length * size, refusal);
    }

    /** Returns a chart with a point at the end of each batch. */
    Chart chart(String title, String line, double[] curve) {
        return chart(title, line, curve, size);
    }

    static Chart chart(String title, String line, double[] curve, int size) {
        return Chart.over(title, Lists.tabulate(curve.length, i -> (i + 1.0) * size))
                .withLine(line, curve);
    }
}
