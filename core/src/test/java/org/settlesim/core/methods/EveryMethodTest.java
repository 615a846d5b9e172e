package org.settlesim.core.methods;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.WarmupMethod;

/** What every method in the list has to do, whatever the data. */
class EveryMethodTest {
    private static final String ALL = "org.settlesim.core.methods.Samples#everyName";

    /** These judge a value by its size, so an offset changes their answer by definition. */
    private static final Set<String> RELATIVE = Set.of("euclidean-distance", "chaos-m1", "mseasvt:mean=10");

    static Stream<String> blindToLevel() {
        return Samples.everyName().stream().filter(name -> !RELATIVE.contains(name));
    }

    private static Map<String, IntToDoubleFunction> shapes(int length, Random random) {
        Map<String, IntToDoubleFunction> shapes = new LinkedHashMap<>();
        shapes.put("constant", i -> 0.1);
        shapes.put("noise", i -> random.nextGaussian());
        shapes.put("tied", i -> random.nextInt(3));
        shapes.put("rare ones", i -> random.nextInt(50) == 0 ? 1 : 0);
        shapes.put("alternating", i -> i % 2);
        shapes.put("offset", i -> 1e8 + random.nextGaussian());
        shapes.put("ramp", i -> i);
        shapes.put("falling trend", i -> random.nextGaussian() - i);
        shapes.put("settles exactly", i -> Math.min(i, length / 5));
        shapes.put("wild start", i -> i < 2 ? 1e12 : random.nextGaussian());
        shapes.put("last value only", i -> i == length - 1 ? 1 : 0);
        shapes.put("huge", i -> 1e99 * random.nextGaussian());
        shapes.put("minute", i -> 1e-200 * random.nextGaussian());
        return shapes;
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void answersOrRefusesOnAwkwardData(String name) {
        WarmupMethod method = Methods.named(name);
        Random random = new Random(11);
        for (int length : new int[] {2, 3, 5, 19, 20, 41, 64, 101, 257, 600}) {
            shapes(length, random).forEach((shape, value) -> {
                for (int replications : new int[] {1, 5}) {
                    double[][] runs = new double[replications][];
                    Arrays.setAll(runs, r -> Samples.of(length, value));
                    assertSound(method, Ensemble.of(runs), shape + ", " + replications + " x " + length);
                }
            });
        }
    }

    private static void assertSound(WarmupMethod method, Ensemble data, String what) {
        for (Finding found : List.of(method.find(data), method.check(data, data.length() / 3))) {
            assertThat(found.cut()).as(what).isLessThan(data.length());
            found.refusal()
                    .ifPresent(reason ->
                            assertThat(reason).as(what).matches("[A-Z].+\\.").doesNotContain("NaN", ". "));
        }
        method.chart(data).ifPresent(chart -> {
            DoubleStream numbers = DoubleStream.concat(
                    chart.lineNames().stream().flatMapToDouble(line -> Arrays.stream(chart.line(line))),
                    chart.levels().values().stream().mapToDouble(level -> level));
            assertThat(numbers.allMatch(Double::isFinite)).as(what).isTrue();
            assertThat(chart.x()).as(what).isNotEmpty().isSorted();
        });
    }

    @ParameterizedTest
    @MethodSource("blindToLevel")
    void ignoresAnOffsetAndASign(String name) {
        double[][] runs = Samples.reference("rise");
        double[][] moved = new double[runs.length][];
        Arrays.setAll(moved, r -> Samples.of(runs[r].length, i -> 1e8 - runs[r][i]));

        assertThat(Samples.find(name, moved).cut())
                .isEqualTo(Samples.find(name, runs).cut());
    }

    @Test
    void noneCutsAConstantSeries() {
        Ensemble constant = Ensemble.of(Samples.of(500, i -> 0.1));

        assertThat(Methods.forComparison()).allSatisfy(method -> {
            assertThat(method.find(constant).refusal()).as(method.name()).isEmpty();
            assertThat(method.find(constant).cut()).as(method.name()).isZero();
        });
    }

    @Test
    void graphicalMethodsMarkTheirCutOnTheirChart() {
        double[][] runs = Samples.reference("rise");

        assertThat(Methods.list())
                .filteredOn(entry -> entry.family().equals("graphical"))
                .hasSize(11)
                .allSatisfy(
                        entry -> assertThat(Samples.chart(entry.name(), runs).cut())
                                .hasValue(Samples.find(entry.name(), runs).cut()));
    }

    @Test
    void noParameterThatIsAcceptedBreaksItsMethod() {
        Ensemble data = Ensemble.of(Samples.reference("rise"));
        for (MethodEntry entry : Methods.list()) {
            for (Parameter parameter : entry.parameters) {
                DoubleStream.of(0, 1e-300, 0.999999, 1, 2, 4, 10, 20, 200, 1000, 2000, 1e7, Integer.MAX_VALUE, 1e300)
                        .filter(parameter::allows)
                        .mapToObj(value -> nameWith(entry, parameter, value))
                        .forEach(name -> assertSound(Methods.named(name), data, name));
            }
        }
    }

    private static String nameWith(MethodEntry entry, Parameter parameter, double value) {
        Map<String, Double> given = new TreeMap<>();
        entry.requiredParameters().forEach(key -> given.put(key, 0.5));
        given.put(parameter.key, value);
        return given.entrySet().stream().map(Object::toString).collect(Collectors.joining(",", entry.name() + ":", ""));
    }
}
