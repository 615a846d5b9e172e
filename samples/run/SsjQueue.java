import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.Random;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Sim;

/**
 * A single-server queue on SSJ that starts with a backlog. Its steady-state mean wait is 0.5 / (m (m - 0.5)) at the
 * service rate m, which is 1 unless a fourth argument gives it.
 *
 * <pre>settle run --length 500 -- java -cp ssj-3.3.2.jar SsjQueue.java {length} {seed} {output}</pre>
 */
public final class SsjQueue {
    private static final double ARRIVAL_RATE = 0.5;
    private static final int BACKLOG = 200;

    // With a stream for each purpose, the same seed gives the same customers at any service rate.
    private final MRG32k3a arrivals = new MRG32k3a();
    private final MRG32k3a services = new MRG32k3a();
    private final double serviceRate;
    private final Queue<Double> arrivalTimes = new ArrayDeque<>();
    private final PrintWriter export;
    private boolean busy;

    private SsjQueue(long seed, double serviceRate, PrintWriter export) {
        this.serviceRate = serviceRate;
        this.export = export;
        Random seeds = new Random(seed);
        arrivals.setSeed(seeds.longs(6, 1, Integer.MAX_VALUE).toArray());
        services.setSeed(seeds.longs(6, 1, Integer.MAX_VALUE).toArray());
    }

    public static void main(String[] args) throws IOException {
        try (PrintWriter export = new PrintWriter(args[2], "UTF-8")) {
            export.println("time,wait");
            double serviceRate = args.length > 3 ? Double.parseDouble(args[3]) : 1;
            new SsjQueue(Long.parseLong(args[1]), serviceRate, export).run(Double.parseDouble(args[0]));
        }
    }

    private void run(double length) {
        Sim.init();
        for (int i = 0; i < BACKLOG; i++) {
            arrivalTimes.add(0.0);
        }
        after(length, Sim::stop);
        after(exponential(arrivals, ARRIVAL_RATE), this::arrive);
        serveNext();
        Sim.start();
    }

    private void arrive() {
        after(exponential(arrivals, ARRIVAL_RATE), this::arrive);
        arrivalTimes.add(Sim.time());
        if (!busy) {
            serveNext();
        }
    }

    private void serveNext() {
        busy = !arrivalTimes.isEmpty();
        if (busy) {
            export.println(Sim.time() + "," + (Sim.time() - arrivalTimes.remove()));
            after(exponential(services, serviceRate), this::serveNext);
        }
    }

    private static double exponential(MRG32k3a stream, double rate) {
        return -Math.log(stream.nextDouble()) / rate;
    }

    private static void after(double delay, Runnable action) {
        new Event() {
            @Override
            public void actions() {
                action.run();
            }
        }.schedule(delay);
    }
}
