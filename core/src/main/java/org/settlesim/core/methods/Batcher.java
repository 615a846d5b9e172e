package org.settlesim.core.methods;

/** Forms batch means of any size. After one pass over the values, large batches cost no further one. */
final class Batcher {
    private static final int STRIDE = 64;

    private final Steps values;
    private final double origin;

    /** Element i sums the values from i STRIDE on. Centred on the last, neither an offset nor a wild start hurts. */
    private final double[] toEnd;

    Batcher(Steps values) {
        this.values = values;
        this.origin = values.last();
        this.toEnd = new double[(values.length() + STRIDE - 1) / STRIDE];
        double sum = 0;
        for (int mark = toEnd.length - 1; mark >= 0; mark--) {
            sum = plus(sum, mark * STRIDE, Math.min(values.length(), (mark + 1) * STRIDE));
            toEnd[mark] = sum;
        }
    }

    /** Returns the mean of the values from one index up to, but not including, another. */
    double mean(int from, int to) {
        return origin + (sumFrom(from) - sumFrom(to)) / (to - from);
    }

    /** Returns the means of every whole batch of this size. */
    double[] means(int size) {
        return means(0, size, values.length() / size);
    }

    /** Returns the last floor(b / 2) of those b means. */
    double[] lateMeans(int size) {
        int count = values.length() / size;
        return means((count - count / 2) * size, size, count / 2);
    }

    double[] means(int from, int size, int count) {
        double[] means = new double[count];
        double later = sumFrom(from + count * size);
        for (int batch = count - 1; batch >= 0; batch--) {
            int start = from + batch * size;
            double sum = size < STRIDE ? plus(later, start, start + size) : sumFrom(start);
            means[batch] = origin + (sum - later) / size;
            later = sum;
        }
        return means;
    }

    private double sumFrom(int index) {
        int mark = (index + STRIDE - 1) / STRIDE;
        return mark < toEnd.length ? plus(toEnd[mark], index, mark * STRIDE) : plus(0, index, values.length());
    }

    private double plus(double later, int from, int to) {
        double sum = later;
        for (int i = to - 1; i >= from; i--) {
            sum += values.at(i) - origin;
        }
        return sum;
    }
}
