package org.settlesim.core;

import java.util.List;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.note.Note;

/** One output across the scenarios that have it. */
public final class OutputComparison {
    private final String name;
    private final List<String> scenarios;
    private final List<Analysis> analyses;
    private final List<Ranking> rankings;
    private final List<Note> notes;

    OutputComparison(
            String name, List<String> scenarios, List<Analysis> analyses, List<Ranking> rankings, List<Note> notes) {
        this.name = name;
        this.scenarios = List.copyOf(scenarios);
        this.analyses = List.copyOf(analyses);
        this.rankings = List.copyOf(rankings);
        this.notes = List.copyOf(notes);
    }

    /** Returns the output's name. */
    public String name() {
        return name;
    }

    /** Returns the names of the scenarios that have this output, in their order. */
    public List<String> scenarios() {
        return scenarios;
    }

    /** Returns the analysis of each of those scenarios. The steady ones share one cut. */
    public List<Analysis> analyses() {
        return analyses;
    }

    /** Returns the comparison by the mean, and then by each percentile and share that was asked for. */
    public List<Ranking> rankings() {
        return rankings;
    }

    /** Returns whether some scenario shares its random numbers with the baseline, and was paired with it. */
    public boolean isPaired() {
        return rankings.get(0).differences().stream().anyMatch(Difference::isPaired);
    }

    /** Returns sentences to read beside the answer: which scenarios are left out and why, and what pairing did or would do. */
    public List<String> notes() {
        return Notes.texts(codedNotes());
    }

    /** Returns the {@link #notes()} as values. */
    public List<Note> codedNotes() {
        return notes;
    }
}
