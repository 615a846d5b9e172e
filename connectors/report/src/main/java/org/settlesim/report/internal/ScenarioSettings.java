package org.settlesim.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.settlesim.core.Comparison;
import org.settlesim.core.Setting;

/** The settings of a comparison as columns, and the order that they give its scenarios. */
public final class ScenarioSettings {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]");

    /** For each setting, as they first occur, its value in each scenario that has it. */
    private final Map<String, Map<String, Setting>> columns = new LinkedHashMap<>();

    private final List<String> sorted;
    private final boolean standForNames;

    public ScenarioSettings(Comparison comparison) {
        for (String scenario : comparison.scenarios()) {
            for (Setting setting : comparison.settings(scenario)) {
                columns.computeIfAbsent(setting.name(), any -> new LinkedHashMap<>())
                        .put(scenario, setting);
            }
        }
        this.sorted = new ArrayList<>(comparison.scenarios());
        columns.values().stream()
                .map(ScenarioSettings::order)
                .reduce(Comparator::thenComparing)
                .ifPresent(sorted::sort);
        this.standForNames =
                sorted.stream().map(comparison::settings).distinct().count() == sorted.size()
                        && sorted.stream().allMatch(scenario -> isSpelledBy(scenario, comparison.settings(scenario)));
    }

    /** Numbers rise, words come as they first occur, and a scenario without the setting comes last. */
    private static Comparator<String> order(Map<String, Setting> column) {
        Map<String, Double> words = new HashMap<>();
        Map<String, Double> places = new HashMap<>();
        column.forEach((scenario, setting) -> {
            words.putIfAbsent(setting.text(), (double) words.size());
            places.put(scenario, setting.number().orElse(words.get(setting.text())));
        });
        return Comparator.comparingDouble(scenario -> places.getOrDefault(scenario, Double.POSITIVE_INFINITY));
    }

    private boolean isSpelledBy(String scenario, List<Setting> settings) {
        String rest = scenario;
        for (Setting setting : settings) {
            rest = rest.replaceFirst(Pattern.quote(setting.name()), " ")
                    .replaceFirst(Pattern.quote(setting.text()), " ");
        }
        return settings.size() == columns.size() && !WORD.matcher(rest).find();
    }

    public List<String> names() {
        return List.copyOf(columns.keySet());
    }

    public Optional<Setting> of(String scenario, String name) {
        return Optional.ofNullable(columns.getOrDefault(name, Map.of()).get(scenario));
    }

    /** Returns the scenarios in the order that people see. */
    public List<String> sorted() {
        return sorted;
    }

    /** Returns whether every scenario has every setting, and a name that says no more than they do. */
    public boolean standForNames() {
        return standForNames;
    }
}
