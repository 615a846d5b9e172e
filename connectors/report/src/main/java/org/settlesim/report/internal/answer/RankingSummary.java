package org.settlesim.report.internal.answer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.settlesim.core.Estimate;
import org.settlesim.core.Precision;
import org.settlesim.core.Ranking;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.internal.text.Wording;
import org.settlesim.report.internal.Digits;
import org.settlesim.report.internal.ScenarioRow;
import org.settlesim.report.internal.Units;
import org.settlesim.report.internal.chart.Guide;
import org.settlesim.report.internal.chart.Ink;
import org.settlesim.report.internal.chart.RowPlot;

/** The scenarios of one output by one statistic: in sentences, as the cells of a table, and as a chart. */
final class RankingSummary {
    /** With more differences than this, the table gives them and the sentences count them. */
    private static final int MOST_IN_FULL = 6;

    private final List<ScenarioRow> rows;
    private final Ranking ranking;
    private final Units units;
    private final String baseline;
    private final Map<String, DifferenceSummary> differences = new LinkedHashMap<>();

    RankingSummary(List<ScenarioRow> rows, Ranking ranking, Optional<Precision> precision, Units units) {
        this.rows = rows;
        this.ranking = ranking;
        this.units = units;
        this.baseline = ranking.differences().get(0).baseline();
        ScenarioRow base = ScenarioRow.of(rows.get(0).output, List.of(baseline)).get(0);
        for (ScenarioRow row : rows) {
            int fewer = Math.min(row.analysis.replications(), base.analysis.replications());
            row.difference(ranking.statistic())
                    .ifPresent(own ->
                            differences.put(row.name, new DifferenceSummary(own, estimate(base), precision, fewer)));
        }
    }

    private Estimate estimate(ScenarioRow row) {
        return row.analysis.estimate(ranking.statistic());
    }

    /** The baseline has none. */
    Optional<DifferenceSummary> difference(ScenarioRow row) {
        return Optional.ofNullable(differences.get(row.name));
    }

    String axisLabel() {
        return "Difference from the baseline" + (ranking.statistic().isShare() ? ", in points" : "");
    }

    RowPlot plot(String title) {
        RowPlot plot = new RowPlot(title, axisLabel());
        Guide origin = Guide.dot(Ink.TEXT, "baseline", 0, Double.NaN);
        rows.forEach(row -> plot.addRow(
                row.name, difference(row).map(DifferenceSummary::bar).orElse(List.of(origin))));
        return plot;
    }

    /** Returns the differences, and then which scenarios could be the lowest and the highest. */
    List<String> sentences() {
        List<DifferenceSummary> given = Lists.filter(
                differences.values(), one -> one.difference.interval().isPresent());
        List<String> sentences = new ArrayList<>(
                given.size() <= MOST_IN_FULL ? Lists.map(given, DifferenceSummary::sentence) : counted(given));
        Map<String, Double> ranked = new HashMap<>();
        Remarks lacking = new Remarks();
        for (ScenarioRow row : rows) {
            if (estimate(row).interval().isPresent()) {
                ranked.put(row.name, estimate(row).value());
            } else if (row.analysis.interval().isPresent()) {
                lacking.add(row.name, units.text(estimate(row).codedReason().orElseThrow()));
            }
        }
        if (ranked.size() < 2) {
            sentences.add("There is no comparison yet, since fewer than two scenarios have an interval.");
        } else if (given.isEmpty()) {
            sentences.add(units.text(Notes.of("choose-another-baseline", baseline)));
        }
        if (ranked.size() > 2 || (ranked.size() == 2 && given.isEmpty())) {
            sentences.add(candidates(ranking.couldBeLowest(), "lowest", 1, ranked));
            sentences.add(candidates(ranking.couldBeHighest(), "highest", -1, ranked));
        }
        sentences.addAll(lacking.sentences((names, reason) -> "Left out: " + Wording.quoted(names) + ". " + reason));
        return sentences;
    }

    private List<String> counted(List<DifferenceSummary> given) {
        long lower = given.stream().filter(one -> one.ink() == Ink.LOWER).count();
        long higher = given.stream().filter(one -> one.ink() == Ink.HIGHER).count();
        List<String> sentences = new ArrayList<>();
        sentences.add("Against \"" + baseline + "\": " + lower + " lower, " + higher + " higher, and "
                + (given.size() - lower - higher) + " that cannot be told apart from it yet.");
        given.stream()
                .filter(one -> !one.difference.isClear())
                .max(Comparator.comparingDouble(
                        one -> one.difference.interval().orElseThrow().halfWidth()))
                .ifPresent(widest -> sentences.add("The least certain: " + widest.sentence()));
        return sentences;
    }

    /** Only the first few are named, so the likeliest come first. */
    private String candidates(List<String> candidates, String end, int sign, Map<String, Double> ranked) {
        List<String> names = new ArrayList<>(candidates);
        names.sort(Comparator.comparingDouble(name -> sign * ranked.getOrDefault(name, Double.NaN)));
        String place = end + (ranked.size() < rows.size() ? " of those ranked" : "");
        if (names.size() == 1) {
            return Wording.quoted(names) + " is the " + place + ".";
        }
        return names.size() == ranked.size()
                ? "Any scenario could still be the " + place + "."
                : "The " + place + " is one of " + Wording.quoted(names) + ".";
    }

    /** A figure that cannot be trusted is in brackets. */
    String figure(ScenarioRow row) {
        EstimateSummary figure = new EstimateSummary(
                row.analysis, estimate(row), Digits.of(estimate(row).interval()), units);
        return figure.markedValue() + (estimate(row).interval().isPresent() ? " (" + figure.range() + ")" : "");
    }

    String finding(ScenarioRow row) {
        List<String> words = new ArrayList<>();
        if (difference(row).isEmpty()) {
            words.add("baseline");
        }
        if (estimate(row).interval().isEmpty()) {
            words.add("left out");
        }
        difference(row).filter(one -> one.difference.interval().isPresent()).ifPresent(one -> words.add(one.finding()));
        List<String> lowest = ranking.couldBeLowest();
        List<String> highest = ranking.couldBeHighest();
        if (lowest.contains(row.name) && highest.contains(row.name)) {
            words.add(lowest.size() == 1 ? "the only one ranked" : "could be lowest or highest");
        } else if (lowest.contains(row.name)) {
            words.add(lowest.size() == 1 ? "the lowest" : "could be lowest");
        } else if (highest.contains(row.name)) {
            words.add(highest.size() == 1 ? "the highest" : "could be highest");
        }
        return String.join("; ", words);
    }
}
