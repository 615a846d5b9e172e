package org.settlesim.report.internal.answer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.settlesim.core.Difference;
import org.settlesim.core.Estimate;
import org.settlesim.core.OutputComparison;
import org.settlesim.core.Precision;
import org.settlesim.core.Ranking;
import org.settlesim.core.internal.text.Wording;
import org.settlesim.report.internal.Digits;
import org.settlesim.report.internal.Units;

/** The scenarios of one output by one statistic, in words and as a table, shared by the text and the page. */
final class RankingSummary {
    /** With more differences than this, the table gives them and the sentences count them. */
    private static final int MOST_IN_FULL = 6;

    private final OutputComparison output;
    private final Ranking ranking;
    private final Units units;
    private final String baseline;
    private final Map<String, DifferenceSummary> byScenario = new HashMap<>();
    private final List<DifferenceSummary> differences = new ArrayList<>();

    RankingSummary(OutputComparison output, Ranking ranking, Optional<Precision> precision, Units units) {
        this.output = output;
        this.ranking = ranking;
        this.units = units;
        this.baseline = ranking.differences().get(0).baseline();
        int base = output.scenarios().indexOf(baseline);
        for (Difference difference : ranking.differences()) {
            int own = differences.size() + (differences.size() < base ? 0 : 1);
            int fewer = Math.min(
                    output.analyses().get(own).replications(),
                    output.analyses().get(base).replications());
            DifferenceSummary summary = new DifferenceSummary(difference, estimate(base), precision, fewer);
            differences.add(summary);
            byScenario.put(difference.scenario(), summary);
        }
    }

    String title() {
        return output.name() + ": " + ranking.statistic();
    }

    String heading() {
        String name = ranking.statistic().toString();
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    boolean isShare() {
        return ranking.statistic().isShare();
    }

    List<DifferenceSummary> differences() {
        return differences;
    }

    private Estimate estimate(int scenario) {
        return output.analyses().get(scenario).estimate(ranking.statistic());
    }

    /** Returns the differences, and then which scenarios could be the lowest and the highest. */
    List<String> sentences() {
        List<DifferenceSummary> given = differences.stream()
                .filter(one -> one.difference().interval().isPresent())
                .collect(Collectors.toList());
        List<String> sentences = new ArrayList<>(
                given.size() <= MOST_IN_FULL
                        ? given.stream().map(DifferenceSummary::sentence).collect(Collectors.toList())
                        : counted(given));
        int ranked = 0;
        Map<String, List<String>> lacking = new LinkedHashMap<>();
        for (int i = 0; i < output.scenarios().size(); i++) {
            ranked += estimate(i).interval().isPresent() ? 1 : 0;
            if (estimate(i).interval().isEmpty()
                    && output.analyses().get(i).interval().isPresent()) {
                lacking.computeIfAbsent(estimate(i).reason().orElseThrow(), reason -> new ArrayList<>())
                        .add(output.scenarios().get(i));
            }
        }
        if (ranked < 2) {
            sentences.add("There is no comparison yet, since fewer than two scenarios have an interval.");
        } else if (given.isEmpty()) {
            sentences.add("The baseline \"" + baseline
                    + "\" has no interval. Choose another (--baseline) to see the differences.");
        }
        if (ranked > 2 || (ranked == 2 && given.isEmpty())) {
            String among = ranked < output.scenarios().size() ? " of those ranked" : "";
            sentences.add(candidates(inOrder(ranking.couldBeLowest(), 1), "lowest" + among, ranked));
            sentences.add(candidates(inOrder(ranking.couldBeHighest(), -1), "highest" + among, ranked));
        }
        lacking.forEach(
                (reason, names) -> sentences.add("Left out: " + Wording.quoted(names) + ". " + units.named(reason)));
        return sentences;
    }

    private List<String> counted(List<DifferenceSummary> given) {
        Map<String, Long> counts =
                given.stream().collect(Collectors.groupingBy(DifferenceSummary::finding, Collectors.counting()));
        long lower = counts.getOrDefault("lower", 0L);
        long higher = counts.getOrDefault("higher", 0L);
        List<String> sentences = new ArrayList<>();
        sentences.add("Against \"" + baseline + "\": " + lower + " lower, " + higher + " higher, and "
                + (given.size() - lower - higher) + " that cannot be told apart from it yet.");
        given.stream()
                .filter(one -> !one.difference().isClear())
                .max(Comparator.comparingDouble(
                        one -> one.difference().interval().orElseThrow().halfWidth()))
                .ifPresent(widest -> sentences.add("The least certain: " + widest.sentence()));
        return sentences;
    }

    /** Only the first few are named, so the likeliest come first. */
    private List<String> inOrder(List<String> names, int sign) {
        return names.stream()
                .sorted(Comparator.comparingDouble(name ->
                        sign * estimate(output.scenarios().indexOf(name)).value()))
                .collect(Collectors.toList());
    }

    private static String candidates(List<String> names, String place, int ranked) {
        if (names.size() == 1) {
            return Wording.quoted(names) + " is the " + place + ".";
        }
        return names.size() == ranked
                ? "Any scenario could still be the " + place + "."
                : "The " + place + " is one of " + Wording.quoted(names) + ".";
    }

    /** One scenario in a table. A figure that cannot be trusted is in brackets. */
    static final class Row {
        final String figure;
        final String finding;

        /** The baseline has none. */
        final Optional<DifferenceSummary> difference;

        private Row(String figure, String finding, Optional<DifferenceSummary> difference) {
            this.figure = figure;
            this.finding = finding;
            this.difference = difference;
        }

        String signed() {
            return difference.map(DifferenceSummary::signed).orElse("-");
        }

        String percentage() {
            return difference.map(DifferenceSummary::percentage).orElse("-");
        }
    }

    /** Returns a row for each of the output's scenarios. */
    List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < output.scenarios().size(); i++) {
            String scenario = output.scenarios().get(i);
            Optional<DifferenceSummary> difference = Optional.ofNullable(byScenario.get(scenario));
            rows.add(new Row(figure(estimate(i)), finding(scenario, estimate(i), difference), difference));
        }
        return rows;
    }

    private String figure(Estimate estimate) {
        Digits digits = Digits.of(estimate.interval());
        String value = isShare() ? Digits.share(estimate.value(), estimate.interval()) : digits.mean(estimate.value());
        return estimate.interval()
                .map(interval ->
                        value + " (" + (isShare() ? Digits.shareRange(interval) : digits.range(interval)) + ")")
                .orElse("(" + value + ")");
    }

    private String finding(String scenario, Estimate estimate, Optional<DifferenceSummary> difference) {
        List<String> words = new ArrayList<>();
        if (difference.isEmpty()) {
            words.add("baseline");
        }
        if (estimate.interval().isEmpty()) {
            words.add("left out");
        }
        difference.filter(one -> one.difference().interval().isPresent()).ifPresent(one -> words.add(one.finding()));
        List<String> lowest = ranking.couldBeLowest();
        List<String> highest = ranking.couldBeHighest();
        if (lowest.contains(scenario) && highest.contains(scenario)) {
            words.add(lowest.size() == 1 ? "the only one ranked" : "could be lowest or highest");
        } else if (lowest.contains(scenario)) {
            words.add(lowest.size() == 1 ? "the lowest" : "could be lowest");
        } else if (highest.contains(scenario)) {
            words.add(highest.size() == 1 ? "the highest" : "could be highest");
        }
        return String.join("; ", words);
    }
}
