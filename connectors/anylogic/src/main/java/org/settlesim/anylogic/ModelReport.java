package org.settlesim.anylogic;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.settlesim.core.Results;
import org.settlesim.core.Source;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.note.Terms;
import org.settlesim.report.Report;
import org.settlesim.report.internal.AtomicFile;

/** The text and HTML reports on some outputs, with their warnings and a word on those that have no values. */
final class ModelReport {
    static final String MODEL = "the model";

    private static final Map<String, String> CALLS = Map.of(
            "terminating", "useTerminating()",
            "compare", "Replications.comparisonSummary(baseline)",
            "baseline", "the first argument of comparisonSummary or writeComparison");

    /** A remedy names a call that a model can make. */
    static final Terms TERMS = Terms.of(
            "call", (option, value) -> CALLS.getOrDefault(option, Terms.java().spell(option, value)));

    final Results results;
    private final List<String> notes;

    ModelReport(String source, List<WarmupResult> outputs) {
        this.notes = outputs.stream()
                .flatMap(output -> output.hasValues() ? output.ownWarnings().stream() : Stream.of(output.reason()))
                .distinct()
                .collect(Collectors.toList());
        // The page shows the source's name at its head, but its notes only at its foot.
        String title = notes.isEmpty() ? source : source + " (with warnings, listed at the end)";
        this.results = Results.of(Lists.map(Lists.filter(outputs, WarmupResult::hasValues), WarmupResult::analysis))
                .withSources(List.of(
                        Source.named(title).withTool(Source.Tool.ANYLOGIC).withNotes(notes)));
    }

    String text() {
        if (results.outputs().isEmpty()) {
            return notes.isEmpty() ? "There are no outputs yet." : String.join(" ", notes);
        }
        // The report puts them last, but they can overturn its first line.
        return notes.stream().map(note -> "Warning: " + note + "\n\n").collect(Collectors.joining())
                + Report.of(results).withTerms(TERMS).text();
    }

    Path write(String file) {
        return write(file, Report.of(results).withTerms(TERMS).html());
    }

    static Path write(String file, String html) {
        Path path = Path.of(file).toAbsolutePath();
        try {
            AtomicFile.writeWithFolders(path, html);
            return path;
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "The report cannot be written to " + path + " (" + e + "). Name a file in a folder that you can"
                            + " write to, and that no other program has open. The recorded values are unharmed.",
                    e);
        }
    }
}
