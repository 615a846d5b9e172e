package org.settlesim.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Models of many kinds for trying advice on, each with the length of a usual run. None starts in steady state. */
enum PilotModel {
    /** Stock that is reordered by a rule which ignores what is on its way, so a start with no stock rings. */
    RINGING_STOCK(730) {
        @Override
        void run(SplittableRandom random, double end, Sink out) {
            double[] onTheWay = new double[6];
            double stock = 0;
            for (int day = 1; day <= end; day++) {
                stock += onTheWay[day % 6] - 20 - 5 * random.nextGaussian();
                onTheWay[day % 6] = Math.max(0, 20 + 0.22 * (200 - stock));
                out.add(day, stock);
            }
        }
    },
    /** Weekly failures in a fleet of 300 that are all new at the start, and so wear out in waves. */
    RINGING_FLEET(1040) {
        @Override
        void run(SplittableRandom random, double end, Sink out) {
            int[] failures = new int[(int) end];
            for (int unit = 0; unit < 300; unit++) {
                for (double at = lognormal(random, 40, 0.2); at < failures.length; at += lognormal(random, 40, 0.2)) {
                    failures[(int) at]++;
                }
            }
            IntStream.range(0, failures.length).forEach(week -> out.add(week + 1, failures[week]));
        }
    },
    /** The wait at one server, at load 0.8, with 120 jobs left over. */
    OVERFULL_QUEUE(4000) {
        @Override
        void run(SplittableRandom random, double end, Sink out) {
            double free = 120;
            for (double at = 1.25 * random.nextExponential(); at < end; at += 1.25 * random.nextExponential()) {
                out.add(at, Math.max(0, free - at));
                free = Math.max(free, at) + random.nextExponential();
            }
        }
    },
    /** The daily census of a care home that opens with half as many residents again as it settles at. */
    OVERFULL_HOME(1825) {
        @Override
        void run(SplittableRandom random, double end, Sink out) {
            PriorityQueue<Double> leaving = new PriorityQueue<>();
            IntStream.range(0, 90).forEach(i -> leaving.add(lognormal(random, 60, 1)));
            double next = random.nextExponential();
            for (int day = 1; day <= end; day++) {
                for (; next < day; next += random.nextExponential()) {
                    leaving.add(next + lognormal(random, 60, 1));
                }
                while (!leaving.isEmpty() && leaving.peek() < day) {
                    leaving.poll();
                }
                out.add(day, leaving.size());
            }
        }
    },
    /** The wait at the first of four stations in a closed loop, with all 40 pallets there at the start. */
    PALLET_LOOP(6000) {
        @Override
        void run(SplittableRandom random, double end, Sink out) {
            double[] back = new double[40];
            double[] free = new double[4];
            for (int job = 0; free[0] < end; job++) {
                double at = back[job % 40];
                out.add(Math.max(at, free[0]), Math.max(0, free[0] - at));
                for (int station = 0; station < 4; station++) {
                    free[station] = Math.max(at, free[station]) + lognormal(random, station == 2 ? 1 : 0.9, 0.8);
                    at = free[station];
                }
                back[job % 40] = at;
            }
        }
    },
    /** Time in system at 20 servers, where the spread of the service hides the queue's slow swings. */
    WIDE_POOL(200) {
        @Override
        void run(SplittableRandom random, double end, Sink out) {
            PriorityQueue<Double> free = new PriorityQueue<>(Collections.nCopies(20, 0.0));
            for (double at = random.nextExponential() / 17; at < end; at += random.nextExponential() / 17) {
                double done = Math.max(at, free.poll()) + lognormal(random, 1, 1);
                free.add(done);
                out.add(at, done - at);
            }
        }
    },
    /** The wait at a desk whose demand grows with a customer base that takes far longer to build up. */
    TWO_SPEEDS(5000) {
        @Override
        void run(SplittableRandom random, double end, Sink out) {
            double free = 0;
            double customers = 0;
            for (int hour = 0; hour < end; hour++) {
                customers += (100 - customers) / 200 + random.nextGaussian();
                double gap = 150 / Math.max(1, customers);
                for (double at = hour + gap * random.nextExponential();
                        at < hour + 1;
                        at += gap * random.nextExponential()) {
                    out.add(at, Math.max(0, free - at));
                    free = Math.max(free, at) + 0.8 * random.nextExponential();
                }
            }
        }
    },
    /** Stock that starts full and is topped up to 500 whenever it falls below 100. */
    SAWTOOTH_STOCK(1460) {
        @Override
        void run(SplittableRandom random, double end, Sink out) {
            double stock = 500;
            for (int day = 1; day <= end; day++) {
                stock = (stock < 100 ? 500 : stock) - 12 * random.nextExponential();
                out.add(day, stock);
            }
        }
    },
    /** The wait, in minutes, at a help desk with a midday peak and quiet weekends. */
    HELP_DESK(6 * 10080) {
        @Override
        void run(SplittableRandom random, double end, Sink out) {
            PriorityQueue<Double> free = new PriorityQueue<>(Collections.nCopies(4, 0.0));
            for (double at = 5 * random.nextExponential(); at < end; at += 5 * random.nextExponential()) {
                double busy = (0.6 - 0.4 * Math.cos(2 * Math.PI * at / 1440)) * (at % 10080 < 7200 ? 1 : 0.6);
                if (random.nextDouble() < busy) {
                    double begin = Math.max(at, free.poll());
                    free.add(begin + lognormal(random, 25, 0.7));
                    out.add(at, begin - at);
                }
            }
        }
    },
    /** The share of jobs over four hours late at a server with a steady service time, at load 0.85. */
    LATE_JOBS(3000) {
        @Override
        void run(SplittableRandom random, double end, Sink out) {
            double free = 0;
            for (double at = random.nextExponential(); at < end; at += random.nextExponential()) {
                free = Math.max(free, at) + lognormal(random, 0.85, 0.3);
                out.add(at, free - at > 4 ? 1 : 0);
            }
        }
    };

    interface Sink {
        void add(double time, double value);
    }

    final double usualLength;

    PilotModel(double usualLength) {
        this.usualLength = usualLength;
    }

    abstract void run(SplittableRandom random, double end, Sink out);

    Series pilot(SplittableRandom random, int replications, double length) {
        List<Series> runs = new ArrayList<>();
        for (int i = 0; i < replications; i++) {
            Recorder recorder = new Recorder(Kind.TALLY, Detail.SUMMARY);
            run(random.split(), length, recorder::add);
            runs.add(recorder.toSeries(name()));
        }
        return Series.join(runs);
    }

    /** Returns the mean that a simulator reports for one replication. */
    double mean(SplittableRandom random, double warmup, double length) {
        double[] sums = new double[2];
        run(random.split(), length, (time, value) -> {
            if (time > warmup && time <= length) {
                sums[0] += value;
                sums[1]++;
            }
        });
        return sums[0] / sums[1];
    }

    private static double lognormal(SplittableRandom random, double mean, double spread) {
        double variance = Math.log1p(spread * spread);
        return mean * Math.exp(Math.sqrt(variance) * random.nextGaussian() - variance / 2);
    }
}
