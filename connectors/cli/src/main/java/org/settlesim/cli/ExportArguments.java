package org.settlesim.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.settlesim.cli.internal.terminal.Flags;
import org.settlesim.cli.internal.terminal.Terminal;
import org.settlesim.core.Analyzer;
import org.settlesim.files.ScenarioSet.Expecting;
import org.settlesim.files.ScenarioSet.FilesAre;
import org.settlesim.request.internal.Inputs;
import org.settlesim.request.internal.Request;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What analyze and compare make a request of. */
final class ExportArguments {
    private static final String STANDARD_INPUT = "-";

    @Option(
            names = "--files-are",
            paramLabel = "WHAT",
            description = "scenarios or replications, where their names mislead.")
    private @Nullable String filesAre;

    @Mixin
    private AnalysisArguments analysis = new AnalysisArguments();

    @Mixin
    private ReadArguments reading = new ReadArguments();

    /** @param example a command to show to a user who names no file */
    Request request(List<String> places, Expecting expecting, String example, DoubleConsumer progress) {
        Analyzer analyzer = analysis.analyzer();
        FilesAre meaning = filesAre == null
                ? FilesAre.RECOGNISED
                : ReadArguments.choice(
                        "--files-are", filesAre, new FilesAre[] {FilesAre.SCENARIOS, FilesAre.REPLICATIONS});
        if (places.isEmpty() && Terminal.isInteractive()) {
            throw new Refusal("Name the exports, as in: " + example);
        }
        if (places.size() > 1 && places.contains(STANDARD_INPUT)) {
            throw new Refusal("Standard input (-) cannot be read together with files. Save it to a file first.");
        }
        Inputs inputs = new Inputs(
                places.contains(STANDARD_INPUT) ? List.of() : places,
                Map.of("standard input", System.in),
                expecting,
                meaning);
        return Request.of(inputs, reading.options().withProgress(progress), analyzer, Flags.TERMS);
    }

    /** Returns the files among some places. */
    static List<Path> named(List<String> places) {
        return places.stream()
                .map(File::new)
                .filter(File::isFile)
                .map(File::toPath)
                .toList();
    }
}
