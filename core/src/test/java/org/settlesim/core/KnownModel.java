package org.settlesim.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.special.Gamma;
import org.settlesim.core.PilotModel.Sink;
import org.settlesim.core.internal.math.TailProbabilities;

/**
 * Models whose steady-state distribution has a formula. All start empty. A scenario scales the work that each entity
 * brings, and draws its random numbers in the same order whatever the scale, so that scenarios can share them.
 */
enum KnownModel {
    /** The wait in M/M/1 at load 0.8. */
    QUEUE(Kind.TALLY, 40_000) {
        @Override
        void run(SplittableRandom random, double scale, double end, Sink out) {
            waits(random, 1, 0.8 * scale, end, out);
        }

        @Override
        double shareUpTo(double x) {
            return shareOfWaits(1, 0.8, x);
        }

        @Override
        double mean(double scale) {
            return meanWait(1, 0.8 * scale);
        }
    },
    /** The same at load 0.9, for which these runs are short. */
    BUSY_QUEUE(Kind.TALLY, 50_000) {
        @Override
        void run(SplittableRandom random, double scale, double end, Sink out) {
            waits(random, 1, 0.9 * scale, end, out);
        }

        @Override
        double shareUpTo(double x) {
            return shareOfWaits(1, 0.9, x);
        }

        @Override
        double mean(double scale) {
            return meanWait(1, 0.9 * scale);
        }
    },
    /** The wait in M/M/5 at load 0.8, where nearly half do not wait. */
    POOL(Kind.TALLY, 40_000) {
        @Override
        void run(SplittableRandom random, double scale, double end, Sink out) {
            waits(random, 5, 4 * scale, end, out);
        }

        @Override
        double shareUpTo(double x) {
            return shareOfWaits(5, 4, x);
        }

        @Override
        double mean(double scale) {
            return meanWait(5, 4 * scale);
        }
    },
    /** The time through three M/M/1 stations at load 0.7. The three stays are independent, so it is Erlang. */
    LINE(Kind.TALLY, 20_000) {
        @Override
        void run(SplittableRandom random, double scale, double end, Sink out) {
            double[] free = new double[3];
            for (double at = random.nextExponential(); at < end; at += random.nextExponential()) {
                double done = at;
                for (int station = 0; station < free.length; station++) {
                    done = Math.max(done, free[station]) + 0.7 * scale * random.nextExponential();
                    free[station] = done;
                }
                out.add(done, done - at);
            }
        }

        @Override
        double shareUpTo(double x) {
            return Gamma.regularizedGammaP(3, 3 * x / mean(1));
        }

        @Override
        double mean(double scale) {
            return 3 * 0.7 * scale / (1 - 0.7 * scale);
        }
    },
    /** The beds in use in a ward with room for all, a level. It is Poisson whatever the stays, here lognormal. */
    WARD(Kind.TIME_WEIGHTED, 10_000) {
        @Override
        void run(SplittableRandom random, double scale, double end, Sink out) {
            PriorityQueue<Double> leaving = new PriorityQueue<>();
            out.add(0, 0);
            for (double at = random.nextExponential(); at < end; at += random.nextExponential()) {
                while (!leaving.isEmpty() && leaving.peek() < at) {
                    out.add(leaving.poll(), leaving.size());
                }
                leaving.add(at + mean(scale) * Math.exp(0.8 * random.nextGaussian() - 0.32));
                out.add(at, leaving.size());
            }
        }

        @Override
        double shareUpTo(double x) {
            return new PoissonDistribution(mean(1)).cumulativeProbability((int) Math.floor(x));
        }

        @Override
        double mean(double scale) {
            return 20 * scale;
        }
    },
    /** An hourly backlog that swings with the day: a sine wave, plus normal AR(1) noise of variance 1. */
    SHIFTS(Kind.TALLY, 10 * 24 * 42) {
        @Override
        void run(SplittableRandom random, double scale, double end, Sink out) {
            double noise = -mean(scale);
            for (int hour = 1; hour <= end; hour++) {
                noise = 0.8 * noise + 0.6 * random.nextGaussian();
                out.add(hour, scale * (mean(1) + swing(hour) + noise));
            }
        }

        private double swing(int hour) {
            return 3 * Math.sin(2 * Math.PI * hour / 24);
        }

        @Override
        double shareUpTo(double x) {
            return IntStream.range(0, 24)
                    .mapToDouble(hour -> TailProbabilities.normal(mean(1) + swing(hour) - x))
                    .average()
                    .orElseThrow();
        }

        @Override
        double mean(double scale) {
            return 10 * scale;
        }
    };

    private final Kind kind;

    /** The time that all the replications of a trial simulate together. */
    private final double budget;

    KnownModel(Kind kind, double budget) {
        this.kind = kind;
        this.budget = budget;
    }

    abstract void run(SplittableRandom random, double scale, double end, Sink out);

    /** Returns the distribution function at scale 1. */
    abstract double shareUpTo(double x);

    abstract double mean(double scale);

    /** Returns the least x at which the distribution function reaches p, by bisection. */
    double quantile(double p) {
        double low = 0;
        double high = 1024;
        for (int halving = 0; halving < 70; halving++) {
            double middle = (low + high) / 2;
            if (shareUpTo(middle) >= p) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    Series series(Analyzer analyzer, long seed, double scale, int replications) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Series> runs = new ArrayList<>();
        for (int i = 0; i < replications; i++) {
            Recorder recorder = analyzer.recorder(kind, Detail.SUMMARY);
            run(random.split(), scale, budget / replications, recorder::add);
            runs.add(recorder.toSeries(name()));
        }
        return Series.join(runs);
    }

    /** One entity arrives in each unit of time, on average. */
    private static void waits(SplittableRandom random, int servers, double service, double end, Sink out) {
        PriorityQueue<Double> free = new PriorityQueue<>(Collections.nCopies(servers, 0.0));
        for (double at = random.nextExponential(); at < end; at += random.nextExponential()) {
            double begin = Math.max(at, free.poll());
            free.add(begin + service * random.nextExponential());
            out.add(at, begin - at);
        }
    }

    private static double shareOfWaits(int servers, double service, double x) {
        return 1 - erlangC(servers, service) * Math.exp(-(servers / service - 1) * x);
    }

    private static double meanWait(int servers, double service) {
        return erlangC(servers, service) / (servers / service - 1);
    }

    /** Returns the chance of having to wait, from Erlang's recursion for the chance of loss. */
    private static double erlangC(int servers, double offered) {
        double loss = 1;
        for (int count = 1; count <= servers; count++) {
            loss = offered * loss / (count + offered * loss);
        }
        return servers * loss / (servers - offered * (1 - loss));
    }
}
