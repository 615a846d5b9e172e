package org.settlesim.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.openqa.selenium.json.Json;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.Results;
import org.settlesim.core.Scenario;
import org.settlesim.core.Series;
import org.settlesim.core.Source;
import org.settlesim.core.WarmupMethod;

/** Series whose verdict no sound method could doubt, and methods whose answer is known. */
final class Examples {
    static final String HOSTILE =
            "</script><img src=x onerror=\"window.hacked=1\"><!--'&amp;\u2028\u001b[2J\u009b\u202e \u00e9\ud83d\ude00";

    private Examples() {}

    record Fixed(String name, Finding finding) implements WarmupMethod {
        @Override
        public Finding find(Ensemble data) {
            return finding;
        }
    }

    static double[] values(int count, double decay, long seed) {
        Random random = new Random(seed);
        return IntStream.range(0, count)
                .mapToDouble(i -> 10 - 10 * Math.exp(-i / decay) + random.nextGaussian())
                .toArray();
    }

    /** Returns 4000 values, half a time unit apart. */
    static Series settling(String name, double decay) {
        double[] times =
                IntStream.rangeClosed(1, 4000).mapToDouble(i -> i / 2.0).toArray();
        return Series.tally(name, times, values(times.length, decay, 1));
    }

    static Series unclocked(String name) {
        return Series.tally(name, values(4000, 30, 1));
    }

    static Series rising(String name) {
        Random random = new Random(2);
        double[] times = IntStream.rangeClosed(1, 400).asDoubleStream().toArray();
        double[] values = IntStream.range(0, times.length)
                .mapToDouble(i -> i + 20 * random.nextGaussian())
                .toArray();
        return Series.tally(name, times, values);
    }

    /** Returns twelve steady replications of 1000 time units, each only a few times as long as its memory. */
    static Series slow(String name) {
        Random random = new Random(1);
        double[] times = IntStream.rangeClosed(1, 1000).asDoubleStream().toArray();
        List<Series> parts = new ArrayList<>();
        for (int replication = 0; replication < 12; replication++) {
            double[] values = new double[times.length];
            values[0] = 500 + 7 * random.nextGaussian();
            for (int i = 1; i < values.length; i++) {
                values[i] = 5 + 0.99 * values[i - 1] + random.nextGaussian();
            }
            parts.add(Series.tally(name, times, values));
        }
        return Series.join(parts);
    }

    static Series constant(String name) {
        return Series.tally(name, IntStream.range(0, 500).mapToDouble(i -> 0.1).toArray());
    }

    static Series oneValuePerReplication(String name) {
        return Series.join(IntStream.range(0, 10)
                .mapToObj(i -> Series.tally(name, new double[] {i % 3}))
                .toList());
    }

    /** Returns short, unequal replications of either kind, at any scale, with ties in time and in value. */
    static Series awkward(String name, long seed) {
        Random random = new Random(seed);
        boolean level = random.nextBoolean();
        double scale = Math.pow(10, random.nextInt(-100, 100));
        double tick = Math.pow(10, random.nextInt(-6, 9));
        double start = random.nextInt(3) * 1000 * tick;
        int spread = random.nextInt(1, 4);
        int longest = 2 << random.nextInt(9);
        List<Series> parts = new ArrayList<>();
        for (int left = random.nextInt(1, 4); left > 0; left--) {
            int count = random.nextInt(1, longest);
            double[] times = random.ints(count, 0, 1 + random.nextInt(2 * count))
                    .sorted()
                    .mapToDouble(time -> start + time * tick)
                    .toArray();
            double[] values = random.ints(count, 0, spread)
                    .mapToDouble(value -> value * scale)
                    .toArray();
            parts.add(level ? Series.timeWeighted(name, times, values) : Series.tally(name, times, values));
        }
        return Series.join(parts);
    }

    /** One run of a "wait" that lies this far above the usual. */
    static Scenario scenario(String name, double shift) {
        double[] waits = values(4000, 10, name.hashCode());
        Arrays.setAll(waits, i -> waits[i] + shift);
        return Scenario.of(name, List.of(Series.tally("wait", waits)));
    }

    static Results many(int outputs) {
        return Analyzer.defaults()
                .analyze(IntStream.range(0, outputs)
                        .mapToObj(i -> i % 10 == 9 ? rising("output " + i) : settling("output " + i, 30))
                        .toList());
    }

    static Results analyzed(Series... outputs) {
        return Analyzer.defaults().analyze(List.of(outputs));
    }

    static Results from(Source.Tool tool, Results results) {
        return results.withSources(List.of(Source.named("model.csv")
                .withTool(tool)
                .withTimeUnit("hours")
                .withNotes(List.of("Comma-separated text.", "2 cells were skipped."))));
    }

    /** Reads JSON with a parser other than the one that wrote it, and follows field names and indices into it. */
    static Object at(String json, Object... path) {
        Object value = new Json().toType(json, Object.class);
        for (Object step : path) {
            value = step instanceof Integer index ? ((List<?>) value).get(index) : field((Map<?, ?>) value, step);
        }
        return value;
    }

    private static Object field(Map<?, ?> object, Object name) {
        if (!object.containsKey(name)) {
            throw new AssertionError("No field " + name + " among " + object.keySet());
        }
        return object.get(name);
    }

    static double numberAt(String json, Object... path) {
        return ((Number) at(json, path)).doubleValue();
    }
}
