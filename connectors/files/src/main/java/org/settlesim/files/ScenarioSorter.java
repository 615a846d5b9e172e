package org.settlesim.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.settlesim.core.Scenario;
import org.settlesim.core.internal.text.Wording;
import org.settlesim.files.ScenarioSet.FilesAre;
import org.settlesim.files.internal.context.NormalForms;
import org.settlesim.files.internal.context.ReadOutput;
import org.settlesim.files.internal.scenario.FileGroups;
import org.settlesim.files.internal.scenario.FileNames;

/** Decides which files are replications of one scenario, and what each scenario is called. */
final class ScenarioSorter {
    private static final String IF_SCENARIOS = " If each file is a scenario of its own, give --files-are scenarios.";

    private final Map<String, Dataset> data;
    private final List<String> files;
    private final List<String> notes = new ArrayList<>();
    private final Map<String, String> spellings = new HashMap<>();

    ScenarioSorter(Map<String, Dataset> data) {
        this.data = data;
        this.files = List.copyOf(data.keySet());
    }

    ScenarioSet ofFiles(FilesAre filesAre) {
        Map<String, List<String>> apart = new LinkedHashMap<>();
        files.forEach(file -> apart.put(file, List.of(file)));
        if (filesAre == FilesAre.SCENARIOS) {
            return ofGroups(apart);
        }
        boolean told = filesAre == FilesAre.REPLICATIONS;
        if (tablesNameScenarios()) {
            return ofGroups(repeatScenarios(apart) && joinsTables(told) ? Map.of("", files) : apart);
        }
        Map<String, List<String>> numbered = FileGroups.byNumber(files);
        if (told) {
            return ofGroups(numbered);
        }
        // A file that holds several replications is a whole experiment.
        if (outputs(files).stream().anyMatch(output -> output.series().replications() > 1)) {
            return ofGroups(apart);
        }
        if (numbered.size() > 1 && numbered.values().stream().allMatch(FileGroups::lookLikeReplications)) {
            return guessed(numbered);
        }
        Map<String, List<String>> folders = FileGroups.byFolder(files);
        if (folders.size() > 1 && folders.values().stream().allMatch(group -> group.size() > 1)) {
            return guessed(folders);
        }
        if (numbered.size() < files.size()) {
            notes.add(
                    "Each of the " + files.size() + " files was taken as a scenario of its own. If some are"
                            + " replications, give a folder or a pattern in quotes for each scenario, as in \"a*.csv\" \"b*.csv\".");
        }
        return ofGroups(apart);
    }

    private ScenarioSet guessed(Map<String, List<String>> groups) {
        notes.add("By their names, the " + files.size() + " files were taken as the replications of " + groups.size()
                + " scenarios: " + Wording.quoted(List.copyOf(groups.keySet())) + "." + IF_SCENARIOS);
        return ofGroups(groups);
    }

    /** Returns whether files that name the same scenarios hold further replications of them. */
    private boolean joinsTables(boolean told) {
        if (told) {
            return true;
        }
        Set<List<String>> seen = new HashSet<>();
        boolean joins = files.stream().allMatch(file -> labels(List.of(file)).size() == 1)
                || (FileGroups.byNumber(files).size() == 1 && FileGroups.lookLikeReplications(files))
                || outputs(files).stream()
                        .allMatch(output -> output.hasLabels()
                                && output.replicationLabels().stream()
                                        .allMatch(label ->
                                                seen.add(List.of(output.scenario(), output.baseName(), label))));
        notes.add(
                joins
                        ? "Files that name the same scenario were taken as its replications." + IF_SCENARIOS
                        : "The files name the same scenarios, which were kept apart by file. If the files hold further"
                                + " replications, give --files-are replications.");
        return joins;
    }

    /** One label in every file, such as "Scenario 1", says nothing. */
    private boolean tablesNameScenarios() {
        return labels(files).size() > 1 && !labels(files).contains("");
    }

    private boolean repeatScenarios(Map<String, List<String>> groups) {
        return groups.values().stream().mapToInt(group -> labels(group).size()).sum()
                > labels(files).size();
    }

    private List<String> labels(List<String> group) {
        return outputs(group).stream().map(ReadOutput::scenario).distinct().toList();
    }

    private List<ReadOutput> outputs(List<String> group) {
        return group.stream().flatMap(file -> dataOf(file).outputs().stream()).toList();
    }

    private Dataset dataOf(String file) {
        return Objects.requireNonNull(data.get(file));
    }

    /** Each group is a scenario, or as many as its tables name. */
    ScenarioSet ofGroups(Map<String, List<String>> groups) {
        List<String> names = FileNames.ofScenarios(List.copyOf(groups.keySet()));
        boolean labelsSuffice = !repeatScenarios(groups) && (groups.size() == 1 || tablesNameScenarios());
        List<Scenario> scenarios = new ArrayList<>();
        int next = 0;
        for (List<String> group : groups.values()) {
            String name = names.get(next++);
            boolean several = labels(group).size() > 1;
            List<Dataset> parts = group.stream()
                    .map(file -> dataOf(file)
                            .map(output -> output.renamed(
                                    spellings.computeIfAbsent(
                                            NormalForms.key(output.baseName()), key -> output.baseName()),
                                    scenario(name, output.scenario(), labelsSuffice, several))))
                    .toList();
            scenarios.addAll(Dataset.join(parts, FileNames.shortest(group))
                    .map(output -> output.withLabels(FileNames.differingParts(output.replicationLabels())))
                    .scenarios());
        }
        return new ScenarioSet(scenarios, notes);
    }

    private static String scenario(String group, String label, boolean labelsSuffice, boolean several) {
        if (label.isEmpty()) {
            return group;
        }
        return labelsSuffice ? label : several ? group + ", " + label : group;
    }
}
