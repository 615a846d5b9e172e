package org.settlesim.files.internal.context;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.settlesim.core.Series;
import org.settlesim.core.Source;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.note.Note;

/** The outputs that a reader found, and a source for each file or sheet that says how it was read. */
public record ReadResult(List<ReadOutput> outputs, List<ReadSource> origins) {
    /**
     * Returns several files as one model: outputs of the same name, in any letter case, become replications.
     *
     * @throws ReadFailure if the files disagree on an output's kind, on having a clock or on its unit
     */
    public static ReadResult join(List<ReadResult> parts) {
        Map<String, List<ReadOutput>> outputs = new LinkedHashMap<>();
        List<ReadSource> sources = new ArrayList<>();
        for (ReadResult part : parts) {
            Source source = part.first();
            requireSameUnit(sources, source);
            List<String> repeated = new ArrayList<>();
            for (ReadOutput output : part.outputs) {
                Series one = output.series();
                List<ReadOutput> earlier =
                        outputs.computeIfAbsent(NormalForms.key(one.name()), name -> new ArrayList<>());
                if (!earlier.isEmpty()) {
                    requireAlike(earlier.get(0).series(), one, source);
                    repeated.add(one.name());
                }
                earlier.add(output);
            }
            sources.addAll(
                    (repeated.isEmpty() ? part : part.withNote(Notes.of("further-replications", repeated))).origins);
        }
        return new ReadResult(outputs.values().stream().map(ReadOutput::join).toList(), sources);
    }

    public List<Source> sources() {
        return origins.stream().map(ReadSource::source).toList();
    }

    public Source first() {
        return origins.get(0).source();
    }

    /** Returns this result with one more note on its first source. */
    public ReadResult withNote(Note note) {
        List<Note> notes = new ArrayList<>(first().codedNotes());
        notes.add(note);
        return withFirstSource(first().withCodedNotes(notes));
    }

    public ReadResult withFirstSource(Source source) {
        List<ReadSource> changed = new ArrayList<>(origins);
        changed.set(
                0,
                new ReadSource(source, origins.get(0).reading(), origins.get(0).firstRows()));
        return new ReadResult(outputs, changed);
    }

    private static void requireSameUnit(List<ReadSource> earlier, Source next) {
        for (ReadSource origin : earlier) {
            Source source = origin.source();
            if (source.timeUnit().isPresent()
                    && next.timeUnit().isPresent()
                    && !source.timeUnit().equals(next.timeUnit())) {
                throw ReadFailure.of(
                        next,
                        Notes.of(
                                "clock-units-differ",
                                next.timeUnit().get(),
                                source.name(),
                                source.timeUnit().get()));
            }
        }
    }

    private static void requireAlike(Series earlier, Series next, Source source) {
        if (earlier.hasClock() != next.hasClock()) {
            throw ReadFailure.of(source, Notes.of("clock-in-one-file", next.name(), next.hasClock()));
        }
        if (earlier.kind() != next.kind()) {
            throw ReadFailure.of(
                    source,
                    Notes.of(
                            "kinds-differ",
                            next.name(),
                            next.kind().label(),
                            earlier.kind().label()));
        }
    }
}
