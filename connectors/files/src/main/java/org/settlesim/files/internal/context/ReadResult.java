package org.settlesim.files.internal.context;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.settlesim.core.Series;
import org.settlesim.core.Source;
import org.settlesim.files.internal.context.ReadFailure.Problem;

/** The outputs that a reader found, and a source for each file or sheet that says how it was read. */
public record ReadResult(List<ReadOutput> outputs, List<Source> sources) {

    /**
     * Returns several files as one model: outputs of the same name, in any letter case, become replications.
     *
     * @throws ReadFailure if the files disagree on an output's kind, on having a clock or on its unit
     */
    public static ReadResult join(List<ReadResult> parts) {
        Map<String, List<ReadOutput>> outputs = new LinkedHashMap<>();
        List<Source> sources = new ArrayList<>();
        for (ReadResult part : parts) {
            Source source = part.sources.get(0);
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
            List<String> notes = new ArrayList<>(source.notes());
            if (!repeated.isEmpty()) {
                notes.add("Taken as further replications of " + Phrases.quoted(repeated) + ".");
            }
            sources.add(source.withNotes(notes));
            sources.addAll(part.sources.subList(1, part.sources.size()));
        }
        return new ReadResult(outputs.values().stream().map(ReadOutput::join).toList(), sources);
    }

    private static void requireSameUnit(List<Source> earlier, Source next) {
        for (Source source : earlier) {
            if (source.timeUnit().isPresent()
                    && next.timeUnit().isPresent()
                    && !source.timeUnit().equals(next.timeUnit())) {
                throw new ReadFailure(
                        Problem.BROKEN,
                        next.name() + ": its clock is in " + next.timeUnit().get() + ", but that of " + source.name()
                                + " is in " + source.timeUnit().get() + ". Analyse them one at a time.");
            }
        }
    }

    private static void requireAlike(Series earlier, Series next, Source source) {
        String start = source.name() + ": " + Phrases.quoted(next.name());
        if (earlier.hasClock() != next.hasClock()) {
            throw new ReadFailure(
                    Problem.BROKEN,
                    start + (next.hasClock() ? " has a" : " has no")
                            + " clock here, unlike in the data before it. Name the clock with --time, or give --time none.");
        }
        if (earlier.kind() != next.kind()) {
            throw new ReadFailure(
                    Problem.BROKEN,
                    start + " looks " + next.kind().label() + " here but "
                            + earlier.kind().label() + " in the data before it. Say which it is with --kind.");
        }
    }
}
