package org.settlesim.core.internal.cycle;

/**
 * The least-squares fit of level + a cos(w t) + b sin(w t) at a given frequency w. The level is not reported.
 */
final class Sinusoid {
    final double frequency;
    private final double cosine;
    private final double sine;

    /** The sum of squares that the wave accounts for. */
    final double explained;

    /** The frequency is in radians per step. */
    Sinusoid(double[] values, double frequency) {
        double[] sums = new double[7];
        double turnCos = Math.cos(frequency);
        double turnSin = Math.sin(frequency);
        double cos = 1;
        double sin = 0;
        for (double value : values) {
            sums[0] += value;
            sums[1] += cos;
            sums[2] += sin;
            sums[3] += value * cos;
            sums[4] += value * sin;
            sums[5] += cos * cos;
            sums[6] += cos * sin;
            double next = cos * turnCos - sin * turnSin;
            sin = sin * turnCos + cos * turnSin;
            cos = next;
        }
        int count = values.length;
        double withCos = sums[3] - sums[0] * sums[1] / count;
        double withSin = sums[4] - sums[0] * sums[2] / count;
        // The ridge keeps the fit defined at a period of two steps, where the sine term vanishes.
        double ridge = 1e-9 * count;
        double cosCos = sums[5] - sums[1] * sums[1] / count + ridge;
        double sinSin = count - sums[5] - sums[2] * sums[2] / count + ridge;
        double cosSin = sums[6] - sums[1] * sums[2] / count;
        double determinant = cosCos * sinSin - cosSin * cosSin;
        this.frequency = frequency;
        this.cosine = (withCos * sinSin - withSin * cosSin) / determinant;
        this.sine = (withSin * cosCos - withCos * cosSin) / determinant;
        this.explained = cosine * withCos + sine * withSin;
    }

    /** Returns the best fit within this distance of a frequency, by repeated parabolas through three fits. */
    static Sinusoid near(double[] values, double frequency, double distance) {
        Sinusoid best = new Sinusoid(values, frequency);
        double step = distance;
        for (int round = 0; round < 3; round++, step /= 4) {
            double below = new Sinusoid(values, best.frequency - step).explained;
            double above = new Sinusoid(values, best.frequency + step).explained;
            double bend = 2 * best.explained - below - above;
            double shift =
                    bend > 0 ? Math.max(-1, Math.min(1, (above - below) / (2 * bend))) : Math.signum(above - below);
            best = new Sinusoid(values, best.frequency + shift * step);
        }
        return best;
    }

    double period() {
        return 2 * Math.PI / frequency;
    }

    /** Returns so many values of the wave from a step on, where step 0 is the first that was fitted. */
    double[] values(int from, int count) {
        double[] wave = new double[count + 1];
        for (int i = 0; i < 2; i++) {
            wave[i] = cosine * Math.cos(frequency * (from + i)) + sine * Math.sin(frequency * (from + i));
        }
        double twiceCos = 2 * Math.cos(frequency);
        for (int i = 2; i < count; i++) {
            wave[i] = twiceCos * wave[i - 1] - wave[i - 2];
        }
        return wave;
    }
}
