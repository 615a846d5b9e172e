package org.settlesim.core;

/**
 * The interval of (B - A) / |A|.
 *
 * <p>For two positive figures it comes from log(B / A), by the method of variance estimates recovery: each margin is the
 * root of the squares of the two facing margins, in logarithms. Pairing can narrow that, to the delta method's (h<sup>2</sup>
 * + (B - A) (a<sup>2</sup> / A - b<sup>2</sup> / B)) / (A B), with margin h for the difference and a and b for the two; its
 * second term is taken as at least 0. Other figures get the difference's limits over the baseline's.
 */
final class RelativeDifference {
    private RelativeDifference() {}

    /** The difference's interval sets the level. The result means nothing if the baseline may be 0. */
    static Interval interval(Estimate scenario, Estimate baseline, double difference, Interval absolute) {
        double level = absolute.level();
        Interval own = scenario.sampling().intervalAt(level);
        Interval base = baseline.sampling().intervalAt(level);
        double a = baseline.value();
        double b = a + difference;
        Interval quotient =
                quotient(absolute, base.contains(0) ? baseline.interval().orElseThrow() : base);
        if (base.low() <= 0 || own.low() <= 0 || b <= 0) {
            boolean positive = a > 0 && own.low() >= 0;
            return new Interval(level, positive ? Math.max(-1, quotient.low()) : quotient.low(), quotient.high());
        }
        double unequal =
                Math.max(0, difference * (Math.pow(base.halfWidth(), 2) / a - Math.pow(own.halfWidth(), 2) / b));
        double down = Math.min(
                Math.hypot(Math.log(scenario.value() / own.low()), Math.log(base.high() / a)),
                Math.sqrt((Math.pow(difference - absolute.low(), 2) + unequal) / (a * b)));
        double up = Math.min(
                Math.hypot(Math.log(own.high() / scenario.value()), Math.log(a / base.low())),
                Math.sqrt((Math.pow(absolute.high() - difference, 2) + unequal) / (a * b)));
        double low = b / a * Math.exp(-down) - 1;
        double high = b / a * Math.exp(up) - 1;
        // Near 0 the two scales can disagree on the sign, and the difference decides.
        return new Interval(
                level,
                (low > 0) == (absolute.low() > 0) ? low : quotient.low(),
                (high < 0) == (absolute.high() < 0) ? high : quotient.high());
    }

    private static Interval quotient(Interval absolute, Interval base) {
        double small = Math.min(Math.abs(base.low()), Math.abs(base.high()));
        double large = Math.max(Math.abs(base.low()), Math.abs(base.high()));
        return new Interval(
                absolute.level(),
                absolute.low() / (absolute.low() > 0 ? large : small),
                absolute.high() / (absolute.high() < 0 ? large : small));
    }
}
