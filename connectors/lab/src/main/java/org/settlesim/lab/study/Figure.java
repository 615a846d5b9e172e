package org.settlesim.lab.study;

/** A published figure beside Settle's. */
record Figure(String experiment, String quantity, Statistic published, Statistic ours) {
    /** With over a hundred figures, a limit of 2 would mark several by chance alone. */
    static final int MOST_ERRORS_APART = 3;

    /** Returns Settle's figure less the published one, in standard errors of that difference. */
    double errorsApart() {
        double difference = ours.value() - published.value();
        return difference == 0 ? 0 : difference / StrictMath.hypot(published.error(), ours.error());
    }

    boolean agrees() {
        return Math.abs(errorsApart()) <= MOST_ERRORS_APART;
    }

    String agreement() {
        if (!ours.exists()) {
            return "always refused";
        }
        if (Double.isNaN(errorsApart())) {
            return "too few answers";
        }
        return agrees() ? "agrees" : ours.value() > published.value() ? "higher" : "lower";
    }
}
