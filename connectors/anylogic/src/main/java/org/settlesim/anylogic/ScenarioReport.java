package org.settlesim.anylogic;

import java.util.ArrayList;
import java.util.List;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Comparison;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.report.ComparisonReport;

/** The comparison of an experiment's scenarios, with the warnings on their runs. */
final class ScenarioReport {
    final Comparison comparison;
    private final List<String> notes = new ArrayList<>();

    ScenarioReport(List<Scenario> scenarios, String baseline, Analyzer analyzer) {
        List<org.settlesim.core.Scenario> recorded = new ArrayList<>();
        List<WarmupResult> all = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            List<WarmupResult> outputs = scenario.results(analyzer);
            outputs.stream()
                    .flatMap(output -> output.ownWarnings().stream())
                    .distinct()
                    .forEach(warning -> notes.add("In \"" + scenario.name() + "\": " + warning));
            outputs.stream().filter(WarmupResult::hasValues).forEach(all::add);
            recorded.add(org.settlesim.core.Scenario.of(
                    scenario.name(), Lists.flatMap(outputs, output -> output.series().stream())));
        }
        this.comparison = Scenario.asRecorded(analyzer, all).compare(recorded, baseline);
        if (!scenarios.stream().allMatch(Scenario::isNumbered)) {
            notes.add("Runs without numbers cannot be paired. If the scenarios share their seeds, pass the seed too,"
                    + " as in add(scenario, seed, warmup).");
        }
    }

    ComparisonReport report() {
        return ComparisonReport.of(comparison).withTerms(ModelReport.TERMS).withNotes(notes);
    }
}
