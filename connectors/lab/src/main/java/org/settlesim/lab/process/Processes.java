package org.settlesim.lab.process;

import static org.apache.commons.math3.util.FastMath.cos;
import static org.apache.commons.math3.util.FastMath.exp;
import static org.apache.commons.math3.util.FastMath.sin;
import static org.settlesim.lab.process.Models.autoregression;
import static org.settlesim.lab.process.Models.exponentialAr1;
import static org.settlesim.lab.process.Models.independent;
import static org.settlesim.lab.process.Models.normalAr1;
import static org.settlesim.lab.process.Models.recordingStart;
import static org.settlesim.lab.process.Models.runningAverage;
import static org.settlesim.lab.process.Models.timesInSystem;
import static org.settlesim.lab.process.Models.waits;
import static org.settlesim.lab.process.Models.waitsBehind;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.settlesim.core.internal.math.Lists;

/** The catalogue of test processes, in groups. Adding a process is one line here. */
public final class Processes {
    /**
     * The job shop has no formula. Each is the mean of 4 runs, or 20 of the heavy shop, from "settle study --method none
     * --process NAME --length 500000 --replications 1". Their standard errors are 0.24, 0.018, 0.005 and 0.001.
     */
    private static final double HEAVY_WIP = 119.5;

    private static final double MEDIUM_WIP = 35.21;
    private static final double ENLARGED_WIP = 33.57;
    private static final double LIGHT_WIP = 22.715;

    private static final Model SLOW_WEAK = normalAr1(0.5).plus(t -> -exp(-t / 400));

    /** The model of Goldsman, Schruben and Swain (1994). */
    private static final Model QUADRATIC = waits(0.5, 1).plus(t -> t < 4000 ? 1 - (1 - t / 4000) * (1 - t / 4000) : 1);

    private static final Map<String, List<TestProcess>> GROUPS = catalogue();

    private Processes() {}

    /** Returns the processes by the name of their group. */
    public static Map<String, List<TestProcess>> groups() {
        return GROUPS;
    }

    /** Returns the process of this name, the processes of the group of this name, or every one for "all". */
    public static List<TestProcess> matching(String name) {
        Objects.requireNonNull(name, "name");
        String wanted = name.strip().toLowerCase(Locale.ROOT);
        if (wanted.equals("all")) {
            return all().toList();
        }
        List<TestProcess> group = GROUPS.get(wanted);
        return group != null ? group : List.of(named(name));
    }

    /** Returns the process of this name, in any letter case. */
    public static TestProcess named(String name) {
        Objects.requireNonNull(name, "name");
        return all().filter(process -> process.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "There is no test process \"" + name + "\". `settle study --list` shows them all."));
    }

    private static Stream<TestProcess> all() {
        return GROUPS.values().stream().flatMap(List::stream);
    }

    private static Map<String, List<TestProcess>> catalogue() {
        Map<String, List<TestProcess>> groups = new LinkedHashMap<>();
        groups.put("standard", Lists.flatMap(List.of(oneRun(), replicated(), unsettled()), List::stream));
        groups.put("varied", VariedProcesses.all());
        groups.put("robinson", robinson());
        groups.put("hwang", hwang());
        groups.put("mahajan", mahajan());
        groups.put("barroso", barroso());
        groups.put("sample", sample());
        return Collections.unmodifiableMap(groups);
    }

    private static List<TestProcess> oneRun() {
        Model stationary = autoregression(0.9, Draws::normal, draws -> draws.normal() / Math.sqrt(1 - 0.9 * 0.9));
        Model lowStart = autoregression(0.9, draws -> 0.1 * draws.normal(), draws -> -0.96);
        Model farStart = autoregression(0.995, Draws::normal, draws -> -100).plus(t -> 100);
        Model shift = normalAr1(0.7).plus(t -> t <= 400 ? 2 : 0);
        Model wave = normalAr1(0.5).plus(t -> 10 * exp(-t / 120) * cos(t / 50));
        Model spikes = independent(draws -> draws.normal() + (draws.uniform() < 0.002 ? 100 : 0))
                .plus(t -> -5 * exp(-t / 50));
        Model cycle = normalAr1(0.5).plus(t -> 3 * sin(t * Math.PI / 12) - 6 * exp(-t / 60));
        return List.of(
                one("white-noise", "Independent values with no warm-up", normalAr1(0), 0, 1000),
                one("ar1-stationary", "Correlated values with no warm-up", stationary, 0, 2000),
                one("ramp", "A straight fall over 150 values, plus uniform noise", ramp(150), 0.5, 500),
                one("ar1-low-start", "AR(1) that starts four deviations low", lowStart, 0, 500),
                one("ear1-0.9", "Skewed AR(1) that rises from 0", exponentialAr1(0.9), 10, 500),
                one("ear1-0.99", "Skewed AR(1) that rises slowly from 0", exponentialAr1(0.99), 100, 4000),
                one("ar1-0.995", "Very correlated AR(1) that starts far too low", farStart, 100, 20_000),
                one("mm1-0.5", "Waits in a half-loaded queue that starts empty", waits(0.5, 1), 1, 2000),
                one("mm1-0.8", "Waits in a busy queue that starts empty", waits(0.8, 1), 4, 4000),
                one("mm1-0.9", "Waits in a very busy queue that starts empty", waits(0.9, 1), 9, 16_000),
                one("mm1-0.8-backlog", "A busy queue that starts with 100 waiting", waitsBehind(0.8, 100), 4, 5000),
                one("mm1-0.9-backlog", "A very busy queue with 113 waiting", waitsBehind(0.9, 113), 9, 32_000),
                one("gss-quadratic", "Waits plus a bias that fades over half the run", QUADRATIC, 2, 8000),
                one("mean-shift", "A level that drops at once after 400 values", shift, 0, 2000),
                one("damped-wave", "A swing that dies away", wave, 0, 2000),
                one("slow-weak", "A slow bias that is smaller than the noise", SLOW_WEAK, 0, 5000),
                one("rare-spikes", "A short warm-up, and a huge value once in 500", spikes, 0.2, 2000),
                one("daily-cycle", "A warm-up under a cycle of 24 values", cycle, 0, 2400));
    }

    private static List<TestProcess> replicated() {
        return List.of(
                many("mm1-0.8-x10", "A busy queue in 10 replications", waits(0.8, 1), 4, 2000, 10),
                many("mm1-0.8-x50", "A busy queue in 50 short replications", waits(0.8, 1), 4, 400, 50),
                many("gss-quadratic-x5", "The fading bias in 5 replications", QUADRATIC, 2, 8000, 5),
                many("slow-weak-x5", "The slow, weak bias in 5 replications", SLOW_WEAK, 0, 5000, 5));
    }

    private static List<TestProcess> unsettled() {
        // The rise takes as long as the run, so it is unsettled at any length.
        Model rising = (draws, length) -> exponentialAr1(1 - 3.0 / length).draw(draws, length);
        return List.of(
                never("overloaded-queue", "Waits in a queue at load 1.1", waits(1.1, 1), 4000),
                never("random-walk", "A running total of noise", normalAr1(1), 4000),
                never(
                        "drift",
                        "Noise that rises a deviation in 2000 values",
                        normalAr1(0).plus(t -> t / 2000),
                        2000),
                never("stopped-early", "A run that ends while it is still rising", rising, 300),
                never("running-average", "The mean wait so far, not each wait", runningAverage(waits(0.5, 1)), 2000));
    }

    /** His table 4 shows that the shocks of model 1 had deviation 0.01, not variance 0.01, and that X(0) counted. */
    private static List<TestProcess> robinson() {
        Model normal = recordingStart(0.9, draws -> 0.01 * draws.normal(), -0.96);
        Model skewed = recordingStart(0.9, draws -> draws.exponential(1), -0.96);
        return List.of(
                many("robinson-ar1-a", "Model 1: normal AR(1)", normal, 0, 250, 5),
                many("robinson-ar1-b", "Model 1, twice as long", normal, 0, 500, 5),
                many("robinson-ear1-a", "Model 2: exponential AR(1)", skewed, 10, 250, 5),
                many("robinson-ear1-b", "Model 2, twice as long", skewed, 10, 500, 5),
                many("robinson-mm1-a", "Model 3: M/M/1 waits at load 0.8", waits(0.8, 1), 4, 2000, 5),
                many("robinson-mm1-b", "Model 3, twice as long", waits(0.8, 1), 4, 4000, 5),
                many("robinson-gss", "Model 4: M/M/1 waits plus a quadratic bias", QUADRATIC, 2, 8000, 5));
    }

    /** Hwang counts time from 0, so his ramp is one value longer. His customers arrive every 10 time units. */
    private static List<TestProcess> hwang() {
        return List.of(
                one("hwang-ramp", "Model 1: a ramp plus uniform noise", ramp(151), 0.5, 10_000),
                one("hwang-mm1-0.6", "Model 2: M/M/1 waits at load 0.6", waits(0.6, 6), 9, 16_000),
                one("hwang-mm1-0.7", "Model 2 at load 0.7", waits(0.7, 7), 49.0 / 3, 16_000),
                one("hwang-mm1-0.8", "Model 2 at load 0.8", waits(0.8, 8), 32, 16_000),
                one("hwang-mm1-0.9", "Model 2 at load 0.9", waits(0.9, 9), 81, 64_000),
                one("hwang-ear1-0.7", "Model 3: exponential AR(1), phi 0.7", exponentialAr1(0.7), 10.0 / 3, 1000),
                one("hwang-ear1-0.8", "Model 3 with phi 0.8", exponentialAr1(0.8), 5, 1000),
                one("hwang-ear1-0.9", "Model 3 with phi 0.9", exponentialAr1(0.9), 10, 2000),
                one("hwang-ear1-0.99", "Model 3 with phi 0.99", exponentialAr1(0.99), 100, 16_000));
    }

    private static List<TestProcess> mahajan() {
        return List.of(
                shop("job-shop-heavy", "Type I: hourly work in process, machines 93% busy", 4.5, HEAVY_WIP),
                shop("job-shop-medium", "Type II: machines 72% busy", 5.8, MEDIUM_WIP),
                shop("job-shop-light", "Type III: machines 52% busy", 8, LIGHT_WIP));
    }

    private static List<TestProcess> barroso() {
        return List.of(
                many("barroso-mm1-0.5", "M/M/1 time in system at load 0.5", timesInSystem(0.5, 0.01), 0.02, 5000, 20),
                many("barroso-mm1-0.8", "At load 0.8", timesInSystem(0.8, 0.01), 0.05, 5000, 20),
                many("barroso-mm1-0.9", "At load 0.9", timesInSystem(0.9, 0.01), 0.1, 5000, 20),
                many("barroso-mm1-0.95", "At load 0.95", timesInSystem(0.95, 0.01), 0.2, 5000, 20));
    }

    private static List<TestProcess> sample() {
        Model enlarged = new JobShopModel(5.8, 2, 4);
        return List.of(
                shop("job-shop", "Type II, as in samples/data", 5.8, MEDIUM_WIP).withSize(600, 10),
                many(
                        "two-more-machines",
                        "The same with a machine more in cells 2 and 4",
                        enlarged,
                        ENLARGED_WIP,
                        600,
                        10));
    }

    private static Model ramp(int end) {
        return independent(Draws::uniform).plus(t -> Math.max(0, 0.1 * (end - t)));
    }

    private static TestProcess shop(String name, String about, double minutes, double mean) {
        return many(name, about, new JobShopModel(minutes), mean, 1000, 5);
    }

    static TestProcess one(String name, String about, Model model, double mean, int length) {
        return many(name, about, model, mean, length, 1);
    }

    static TestProcess many(String name, String about, Model model, double mean, int length, int count) {
        return new TestProcess(name, about, model, OptionalDouble.of(mean), length, count);
    }

    static TestProcess never(String name, String about, Model model, int length) {
        return new TestProcess(name, about, model, OptionalDouble.empty(), length, 1);
    }
}
