package org.settlesim.watch.run;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.Series;
import org.settlesim.files.Dataset;

/** The replications of one length, checked for signs that the simulator ignores what it is given. */
final class ReplicationSet {
    /** Two independent runs of an output that changes this often are never the same by chance. */
    private static final int MANY_CHANGES = 30;

    private static final String SEED_ADVICE = " Copies would give an interval that is far too narrow. Pass {seed} or"
            + " {replication} to the simulator, and make it seed every random stream with it.";

    private final BigDecimal length;

    /** For each output, the run that each of its replications came from. An export may hold several. */
    private final Map<String, List<Integer>> runsOf = new HashMap<>();

    /** For each output, the digests of its values in the first runs. */
    private final Map<String, Set<String>> firstDigests = new HashMap<>();

    /** For each export, how it ends in each run. */
    private final Map<String, List<ExportEnding>> endings = new HashMap<>();

    private final List<Extent> extents = new ArrayList<>();
    private @Nullable Dataset joined;
    private int count;

    ReplicationSet(BigDecimal length) {
        this.length = length;
    }

    BigDecimal length() {
        return length;
    }

    int count() {
        return count;
    }

    Dataset data() {
        return Objects.requireNonNull(joined);
    }

    List<Extent> extents() {
        return List.copyOf(extents);
    }

    void clear() {
        runsOf.clear();
        firstDigests.clear();
        endings.clear();
        extents.clear();
        joined = null;
        count = 0;
    }

    /** Takes the exports of the run that is to be added next. */
    void requireWholeRows(List<Path> exports) throws IOException, DefectiveRun {
        for (Path export : exports) {
            String name = String.valueOf(export.getFileName());
            List<ExportEnding> rows = endings.computeIfAbsent(name, any -> new ArrayList<>());
            rows.add(ExportEnding.of(export));
            ExportEnding.requireWhole(name, rows);
        }
    }

    void add(Dataset run) throws DefectiveRun {
        if (joined != null && !names(joined).equals(names(run))) {
            throw new DefectiveRun(
                    count == 1 && names(run).containsAll(names(joined)) ? 1 : count + 1,
                    "Replication " + (count + 1) + " has the outputs " + names(run) + ", but the first has "
                            + names(joined) + ". Name the ones to study with --value.");
        }
        count++;
        extents.add(Extent.of(run.series()));
        for (Series output : run.series()) {
            runsOf.computeIfAbsent(output.name(), any -> new ArrayList<>())
                    .addAll(Collections.nCopies(output.replications(), count));
        }
        joined = joined == null ? run : Dataset.join(List.of(joined, run));
        if (count <= Plan.FIRST_RUNS) {
            requireNoDuplicates();
            requireVariety(run);
        }
    }

    /** Refuses a run in which some output only repeats earlier runs. It costs a pass over every run. */
    void requireNoDuplicates() {
        for (Series output : data().series()) {
            // An output of a few values, such as a staffing plan, is left to the analysis and its note.
            if (output.observations() < (long) MANY_CHANGES * count) {
                continue;
            }
            List<Integer> runs = Objects.requireNonNull(runsOf.get(output.name()));
            Set<Integer> original = new HashSet<>();
            for (int i = 0; i < runs.size(); i++) {
                if (output.duplicateOf(i).isEmpty()) {
                    original.add(runs.get(i));
                }
            }
            for (int i = 0; i < runs.size(); i++) {
                if (!original.contains(runs.get(i))) {
                    throw repeated(
                            "Replications " + runs.get(output.duplicateOf(i).orElseThrow()) + " and " + runs.get(i),
                            output);
                }
            }
        }
    }

    /** Outputs with few different values, such as 0 and 1, are never duplicates, but should not agree in all first runs. */
    private void requireVariety(Dataset run) {
        for (Series output : run.series()) {
            Set<String> digests = firstDigests.computeIfAbsent(output.name(), any -> new HashSet<>());
            digests.add(Digests.ofValue(output));
            if (count == Plan.FIRST_RUNS && digests.size() == 1 && changes(output) >= MANY_CHANGES) {
                throw repeated("The first " + count + " replications", output);
            }
        }
        if (count == Plan.FIRST_RUNS && firstDigests.values().stream().allMatch(digests -> digests.size() == 1)) {
            throw new RunException("The first " + count + " replications gave exactly the same values." + SEED_ADVICE
                    + " If the outputs seldom change, give a greater --length.");
        }
    }

    private static RunException repeated(String runs, Series output) {
        return new RunException(runs + " gave exactly the same values of \"" + output.name() + "\"." + SEED_ADVICE
                + " If this output is not random, name the others with --value.");
    }

    private static Set<String> names(Dataset data) {
        return new TreeSet<>(data.series().stream().map(Series::name).toList());
    }

    private static long changes(Series output) {
        if (output.observations() < MANY_CHANGES) {
            return 0;
        }
        double[] values = output.chart().line("average");
        // Slices of a constant level differ in their last digits.
        double noise = 1e-9 * Arrays.stream(values).map(Math::abs).max().orElse(0);
        long changes = 0;
        for (int i = 1; i < values.length; i++) {
            changes += Math.abs(values[i] - values[i - 1]) > noise ? 1 : 0;
        }
        return changes;
    }

    /** Refuses a simulator whose exports did not grow with the length that it was given. */
    void requireLongerThan(ReplicationSet shorter) {
        double asked = length.doubleValue() / shorter.length.doubleValue();
        if (asked >= 2 && extent() < (1 + (asked - 1) / 4) * shorter.extent()) {
            throw new RunException("Runs of length " + Budget.plain(length) + " came out hardly longer than those of "
                    + Budget.plain(shorter.length) + ". Make the simulator stop at {length} and not before, and"
                    + " record throughout the run.");
        }
    }

    private double extent() {
        return data().series().stream()
                .mapToDouble(output -> Plan.extent(output.length()))
                .max()
                .orElse(0);
    }
}
