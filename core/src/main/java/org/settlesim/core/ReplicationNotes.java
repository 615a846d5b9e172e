package org.settlesim.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.settlesim.core.internal.math.Moments;
import org.settlesim.core.internal.math.TailProbabilities;
import org.settlesim.core.internal.text.Wording;
import org.settlesim.core.internal.variance.ReplicationLevels;
import org.settlesim.core.internal.variance.RetainedStretch;

/** Sentences on what the replications show side by side: levels that differ, or a shape that they share. */
final class ReplicationNotes {
    private static final int MOST_NAMED = 5;
    private static final int SEVERAL = 3;

    private final Ensemble summary;
    private final Truncation truncation;
    private final Series series;

    ReplicationNotes(Ensemble summary, Truncation truncation) {
        this.summary = summary;
        this.truncation = truncation;
        this.series = truncation.series();
    }

    List<String> of(Verdict verdict) {
        List<String> notes = new ArrayList<>();
        ReplicationLevels levels = summary.levelsFrom(summary.stepsIn(truncation));
        int[] group = levels.oneOfTwoGroups();
        int[] outlying = levels.outlying();
        if (group.length > 0) {
            notes.add("The replications fall into two groups: " + apart(group)
                    + ". The mean mixes them. If they are different scenarios, compare them instead (settle compare).");
        } else if (outlying.length > 0) {
            notes.add("Not all replications settle at the same level: " + apart(outlying)
                    + ". The mean mixes them. Check for a different setting, or a state that the model cannot leave.");
        }
        if (verdict == Verdict.RUN_LONGER && summary.replications() >= SEVERAL && shareAShape()) {
            notes.add(
                    "If each replication is a whole period that really starts this way, such as a day at a shop, there is no"
                            + " steady state to find: analyse the runs as terminating (--terminating).");
        }
        return notes;
    }

    private boolean shareAShape() {
        return summary.length() < Auto.FEWEST_STEPS
                || startAlike()
                || RetainedStretch.shareAPattern(summary.standardizedFrom(0));
    }

    /** A paired t test of each replication's first tenth against the rest of it. */
    private boolean startAlike() {
        int head = summary.length() / 10;
        double[] gaps = Arrays.stream(summary.standardizedFrom(0).damped().rows())
                .mapToDouble(row -> Moments.mean(row, 0, head) - Moments.mean(row, head, row.length))
                .toArray();
        return TailProbabilities.student(Moments.mean(gaps), Moments.variance(gaps) / gaps.length, gaps.length - 1)
                < 0.05;
    }

    private String apart(int[] rows) {
        Set<Replication> chosen =
                Arrays.stream(rows).mapToObj(summary.members()::get).collect(Collectors.toSet());
        Map<Boolean, List<Integer>> places = IntStream.range(0, series.replications())
                .boxed()
                .collect(Collectors.partitioningBy(
                        i -> chosen.contains(series.all().get(i))));
        List<Integer> apart = places.getOrDefault(true, List.of());
        String names = apart.stream().limit(MOST_NAMED).map(series::labelOf).collect(Collectors.joining(", "));
        return (apart.size() == 1
                        ? "replication " + names + " lies"
                        : "replications " + names
                                + (apart.size() > MOST_NAMED ? " and " + (apart.size() - MOST_NAMED) + " more" : "")
                                + " lie")
                + " near " + level(apart) + " and the rest near " + level(places.getOrDefault(false, List.of()));
    }

    private String level(List<Integer> places) {
        return Wording.number(Moments.median(places.stream()
                .mapToDouble(i -> truncation.perReplication().get(i).mean())
                .toArray()));
    }
}
