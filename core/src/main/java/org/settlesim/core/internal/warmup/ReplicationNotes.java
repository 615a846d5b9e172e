package org.settlesim.core.internal.warmup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.internal.math.Moments;
import org.settlesim.core.internal.math.TailProbabilities;
import org.settlesim.core.internal.series.Replication;
import org.settlesim.core.internal.series.Replications;
import org.settlesim.core.internal.series.StepTable;
import org.settlesim.core.internal.series.Truncation;
import org.settlesim.core.internal.variance.ReplicationLevels;
import org.settlesim.core.internal.variance.RetainedStretch;
import org.settlesim.core.note.Note;

/** Sentences on what the replications show side by side: levels that differ, or a shape that they share. */
public final class ReplicationNotes {
    private static final int MOST_NAMED = 5;
    private static final int SEVERAL = 3;

    private final StepTable summary;
    private final Truncation truncation;
    private final Replications series;

    public ReplicationNotes(StepTable summary, Truncation truncation) {
        this.summary = summary;
        this.truncation = truncation;
        this.series = truncation.series;
    }

    public List<Note> of(boolean tooShort) {
        List<Note> notes = new ArrayList<>();
        ReplicationLevels levels = summary.levelsFrom(truncation.stepsOf(summary));
        int[] group = levels.oneOfTwoGroups();
        int[] outlying = levels.outlying();
        if (group.length > 0) {
            notes.add(Notes.of("two-groups", apart(group)));
        } else if (outlying.length > 0) {
            notes.add(Notes.of("outlying-replications", apart(outlying)));
        }
        if (tooShort && summary.replications() >= SEVERAL && shareAShape()) {
            notes.add(Notes.of("may-be-terminating"));
        }
        return notes;
    }

    private boolean shareAShape() {
        return summary.length() < StepTable.FEWEST_STEPS
                || startAlike()
                || RetainedStretch.shareAPattern(summary.standardizedFrom(0));
    }

    /** A paired t test of each replication's first tenth against the rest of it. */
    private boolean startAlike() {
        int head = summary.length() / 10;
        double[] gaps = Arrays.stream(summary.standardizedFrom(0).damped().rows)
                .mapToDouble(row -> Moments.mean(row, 0, head) - Moments.mean(row, head, row.length))
                .toArray();
        return TailProbabilities.student(Moments.mean(gaps), Moments.variance(gaps) / gaps.length, gaps.length - 1)
                < 0.05;
    }

    private Note apart(int[] rows) {
        Set<Replication> chosen =
                Arrays.stream(rows).mapToObj(summary.members::get).collect(Collectors.toSet());
        List<Integer> apart = Lists.indices(series.replications(), i -> chosen.contains(series.get(i)));
        List<Integer> rest = Lists.indices(series.replications(), i -> !chosen.contains(series.get(i)));
        List<String> names = Lists.map(apart.subList(0, Math.min(apart.size(), MOST_NAMED)), series::labelOf);
        return Notes.of("replications-apart", names, apart.size() - names.size(), level(apart), level(rest));
    }

    private double level(List<Integer> places) {
        return Moments.median(Lists.doubles(places, truncation::meanOf));
    }
}
