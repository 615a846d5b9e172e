package org.settlesim.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Series;

/** A table whose names, order of columns and delimiter are drawn at random. */
final class MadeUpTable {
    /** An entity's way through a queue with one server. */
    record Visit(int id, double arrival, double start, double end) {}

    private final Random random;
    private final List<List<String>> rows = new ArrayList<>();
    private final List<String> names = new ArrayList<>();

    MadeUpTable(Random random) {
        this.random = random;
    }

    /** Adds a column under one of these names, and returns the name. */
    String column(String... choices) {
        names.add(choices[random.nextInt(choices.length)]);
        return names.get(names.size() - 1);
    }

    void row(Object... cells) {
        rows.add(List.of(cells).stream()
                .map(cell ->
                        cell instanceof Double number ? String.format(Locale.ROOT, "%.4f", number) : cell.toString())
                .toList());
    }

    String shuffled() {
        List<Integer> order = IntStream.range(0, names.size()).boxed().collect(Collectors.toList());
        Collections.shuffle(order, random);
        return text(order);
    }

    String inOrder() {
        return text(IntStream.range(0, names.size()).boxed().toList());
    }

    private String text(List<Integer> order) {
        String delimiter = List.of(",", "\t", ";").get(random.nextInt(3));
        List<List<String>> all = new ArrayList<>(List.of(names));
        all.addAll(rows);
        return all.stream()
                .map(row -> order.stream().map(row::get).collect(Collectors.joining(delimiter)))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    static double rounded(double number) {
        return Math.rint(number * 1e4) / 1e4;
    }

    static List<Visit> queue(Random random, int entities, double load) {
        List<Visit> visits = new ArrayList<>();
        double arrival = 0;
        double end = 0;
        for (int id = 1; id <= entities; id++) {
            arrival = rounded(arrival + 0.001 + random.nextExponential());
            double start = Math.max(arrival, end);
            end = rounded(start + 0.001 + load * random.nextExponential());
            visits.add(new Visit(id, arrival, start, end));
        }
        return visits;
    }

    static List<String> names(Dataset data) {
        return data.series().stream().map(Series::name).toList();
    }

    static Series output(Dataset data, String name) {
        return data.series().stream()
                .filter(series -> series.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + name + " among " + names(data)));
    }

    static double mean(Series series) {
        return Analyzer.defaults().withWarmup(0).analyze(series).rawMean();
    }
}
