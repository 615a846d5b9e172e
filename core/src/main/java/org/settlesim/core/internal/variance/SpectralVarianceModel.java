package org.settlesim.core.internal.variance;

import org.settlesim.core.internal.math.Moments;

/**
 * The spectrum of a stretch at low frequencies, and so its long-run variance, by Bayesian model averaging with a Whittle
 * likelihood on the {@link CosineCoefficients}.
 *
 * <p>The candidates are white noise, AR(1) noise, and AR(1) plus white noise: S(w) = scale (f + (1 - f) (c<sup>2</sup> +
 * pi<sup>2</sup>) / (c<sup>2</sup> + w<sup>2</sup>)), where the stretch lasts c relaxation times and f is the white
 * floor. Coefficient j is taken as independent normal with variance S(w<sub>j</sub>), and the scale is profiled out. An
 * estimate is the posterior mean of log S. Its degrees of freedom v are Satterthwaite's: 2 / v is the sampling variance of
 * log S plus its spread across the candidates, so doubt about the memory widens every interval.
 */
public final class SpectralVarianceModel {
    /** A variance with the degrees of freedom that express the doubt about it. */
    public static final class Variance {
        public final double value;
        public final double degreesOfFreedom;

        Variance(double value, double degreesOfFreedom) {
            this.value = value;
            this.degreesOfFreedom = degreesOfFreedom;
        }
    }

    /** How many relaxation times fit in the stretch. The first is as good as a random walk. */
    private static final double[] SPANS = {1, 2, 4, 6, 8, 11, 16, 22, 32, 45, 64, 90, 128, 180, 256, 512};

    /** The memoryless part of a mixture, relative to the slowest coefficient of the other part. */
    private static final double[] FLOORS = {0, 1.0 / 256, 1.0 / 64, 1.0 / 16, 1.0 / 4};

    /** Mixtures are many and hard to rule out, so they start with the least weight. */
    private static final double PRIOR_MEMORYLESS = 0.4;

    private static final double PRIOR_MIXTURE = 0.15;
    private static final int MEMORYLESS = SPANS.length * FLOORS.length;

    /** So many coefficients in all are a fair sample of the slowest. */
    private static final int SLOWEST = 20;

    private final CosineCoefficients coefficients;
    private final double[] weights;
    private final double[] logScales = new double[MEMORYLESS + 1];
    private final double degreesOfFreedom;

    /** Where the slowest coefficient that the replications share may be a trend, it says nothing about the noise. */
    private SpectralVarianceModel(CosineCoefficients coefficients, boolean mayTrend) {
        this.coefficients = coefficients;
        int count = coefficients.count();
        double[] squares = new double[count + 1];
        double[] frequencies = new double[count + 1];
        for (int j = 1; j <= count; j++) {
            squares[j] = j == 1 && mayTrend ? coefficients.disagreement(j) : coefficients.sumOfSquares(j);
            frequencies[j] = coefficients.frequency(j);
        }
        int dropped = mayTrend ? 1 : 0;
        this.degreesOfFreedom = (double) count * coefficients.replications() - dropped;
        double[] logWeights = new double[MEMORYLESS + 1];
        for (int model = 0; model <= MEMORYLESS; model++) {
            double sum = Double.MIN_NORMAL;
            double product = 1;
            for (int j = 1; j <= count; j++) {
                double shape = shape(model, frequencies[j]);
                sum += squares[j] / shape;
                product *= shape;
            }
            logScales[model] = Math.log(sum / degreesOfFreedom);
            // The slowest coefficient's shape is the same in every model, so leaving it out changes no weight.
            logWeights[model] = Math.log(prior(model))
                    - (coefficients.replications() * Math.log(product) + degreesOfFreedom * logScales[model]) / 2;
        }
        this.weights = Moments.probabilities(logWeights);
    }

    public static SpectralVarianceModel of(CosineCoefficients coefficients) {
        return new SpectralVarianceModel(coefficients, false);
    }

    /** Returns the fit without the part of the first coefficient that the replications share. */
    static SpectralVarianceModel allowingForTrend(CosineCoefficients coefficients) {
        return new SpectralVarianceModel(coefficients, true);
    }

    private static double prior(int model) {
        if (model == MEMORYLESS) {
            return PRIOR_MEMORYLESS;
        }
        return (model < SPANS.length ? 1 - PRIOR_MEMORYLESS - PRIOR_MIXTURE : PRIOR_MIXTURE / (FLOORS.length - 1))
                / SPANS.length;
    }

    /** Returns the variance of a coefficient, relative to that of the slowest. */
    private static double shape(int model, double frequency) {
        if (model == MEMORYLESS) {
            return 1;
        }
        double spans = SPANS[model % SPANS.length];
        double floor = FLOORS[model / SPANS.length];
        return floor + (1 - floor) * (spans * spans + Math.PI * Math.PI) / (spans * spans + frequency * frequency);
    }

    /** The mean of a finite stretch varies less than the limit for an endless one. */
    private static double shapeOfMean(int model) {
        if (model == MEMORYLESS) {
            return 1;
        }
        double spans = SPANS[model % SPANS.length];
        double floor = FLOORS[model / SPANS.length];
        return floor + (shape(model, 0) - floor) * (1 + Math.expm1(-spans) / spans);
    }

    /** Returns the long-run variance: the length of one replication times the variance of its mean. */
    public Variance longRun() {
        return ofCoefficient(0);
    }

    /** Returns the variance of one replication's coefficient of this order, which need not be whole. */
    public Variance ofCoefficient(double order) {
        double frequency = coefficients.frequency(order);
        double[] logs = new double[MEMORYLESS + 1];
        double mean = 0;
        for (int model = 0; model <= MEMORYLESS; model++) {
            logs[model] = logScales[model] + Math.log(order == 0 ? shapeOfMean(model) : shape(model, frequency));
            mean += weights[model] * logs[model];
        }
        // A mean distance, since a variance would be ruled by far-fetched models with almost no weight.
        double distance = 0;
        for (int model = 0; model <= MEMORYLESS; model++) {
            distance += weights[model] * Math.abs(logs[model] - mean);
        }
        double doubt = Math.PI / 2 * distance * distance;
        // The logarithm of a variance with v degrees of freedom has a variance near 2 / v.
        return new Variance(Math.exp(mean), 2 / (doubt + 2 / degreesOfFreedom));
    }

    /** Returns the mean square of the slowest coefficients over their fitted variance. No candidate dips below 1. */
    Variance slowestOverFitted() {
        int orders = Math.min(coefficients.count(), Math.max(3, SLOWEST / coefficients.replications()));
        double sum = 0;
        for (int j = 1; j <= orders; j++) {
            sum += coefficients.sumOfSquares(j) / ofCoefficient(j).value;
        }
        int count = orders * coefficients.replications();
        return new Variance(sum / count, count);
    }

    /** Returns the probability that the stretch is no longer than so many relaxation times. */
    public double chanceOfAtMost(double spans) {
        double chance = 0;
        // In the weakest mixture the slow part is slight, and a wider interval allows for it.
        for (int model = 0; model < MEMORYLESS - SPANS.length; model++) {
            chance += SPANS[model % SPANS.length] <= spans ? weights[model] : 0;
        }
        return chance;
    }
}
