package org.settlesim.cli;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Comparison;
import org.settlesim.core.internal.text.ControlCharacters;
import org.settlesim.files.Exports;
import org.settlesim.files.ReadOptions;
import org.settlesim.files.ScenarioSet;
import org.settlesim.files.ScenarioSet.FilesAre;
import org.settlesim.report.ComparisonReport;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "compare",
        description = "Says how scenarios differ after one warm-up that is safe for all, and which could be the best.",
        footer = "%nExit status: 0 every scenario is steady, 3 some scenario is not, 2 bad input or usage, 1 a defect.")
final class CompareCommand implements Callable<Integer> {
    private static final String STANDARD_INPUT = "-";

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(
            paramLabel = "SCENARIO",
            description = "A file, a folder or a \"pattern*\" for each scenario, or tables that name their scenarios.")
    private List<String> places = new ArrayList<>();

    @Option(names = "--baseline", paramLabel = "NAME", description = "The scenario to compare with; else the first.")
    private @Nullable String baseline;

    @Option(
            names = "--files-are",
            paramLabel = "WHAT",
            description = "scenarios, or replications where names differ only in a number.")
    private @Nullable String filesAre;

    @Mixin
    private ResultArguments result = new ResultArguments();

    @Mixin
    private AnalysisArguments analysis = new AnalysisArguments();

    @Mixin
    private ReadArguments reading = new ReadArguments();

    @Override
    public Integer call() {
        CommandLine line = Objects.requireNonNull(spec).commandLine();
        Analyzer analyzer = analysis.analyzer();
        result.check(line);
        List<Path> inputs = places.stream()
                .map(File::new)
                .filter(File::isFile)
                .map(File::toPath)
                .toList();
        OutputFile page = result.page(inputs);
        OutputFile table = result.table(inputs, null);
        ScenarioSet set = read(reading.options().withDetail(analyzer.detail()).withAnalyzer(analyzer), line.getErr());
        Comparison comparison = compare(analyzer, set);
        ComparisonReport report =
                ComparisonReport.of(comparison).withTerms(Flags.TERMS).withNotes(set.notes());
        report = analyzer.precision().map(report::withPrecision).orElse(report);
        ResultArguments.Forms forms =
                new ResultArguments.Forms(report::text, report::json, report::csv, report::csvNotes);
        result.print(line, forms);
        if (page != null) {
            page.write(report.html());
            result.announce(line, "The report is", result.reportPath());
        }
        result.write(line, table, forms);
        if (result.isJson()) {
            set.notes().forEach(note -> line.getErr().println("settle: " + ControlCharacters.escapedLines(note)));
        }
        if (line.getOut().checkError()) {
            throw new Refusal("The result could not be written to standard output.");
        }
        return ExitStatus.of(comparison.results());
    }

    private Comparison compare(Analyzer analyzer, ScenarioSet set) {
        try {
            return baseline == null ? analyzer.compare(set.scenarios()) : analyzer.compare(set.scenarios(), baseline);
        } catch (IllegalArgumentException e) {
            throw new Refusal(e.getMessage()
                    + (set.scenarios().size() > 1
                            ? ""
                            : " Give a file, folder or pattern for each, or a table with a column called scenario."));
        }
    }

    private ScenarioSet read(ReadOptions options, PrintWriter err) {
        FilesAre meaning = filesAre == null
                ? FilesAre.RECOGNISED
                : ReadArguments.choice(
                        "--files-are", filesAre, new FilesAre[] {FilesAre.SCENARIOS, FilesAre.REPLICATIONS});
        if (places.isEmpty() && Terminal.isInteractive()) {
            throw new Refusal("Name the scenarios to compare, as in: settle compare before.csv after.csv");
        }
        if (places.isEmpty() || places.equals(List.of(STANDARD_INPUT))) {
            return ScenarioSet.of(
                    Map.of("standard input", Exports.read("standard input", System.in, options)), meaning);
        }
        if (places.contains(STANDARD_INPUT)) {
            throw new Refusal("Standard input (-) cannot be read together with files. Save it to a file first.");
        }
        try (ProgressLine progress = new ProgressLine(err, "Reading", Duration.ofMillis(700))) {
            return ScenarioSet.read(
                    places, meaning, Terminal.showsProgress() ? options.withProgress(progress) : options);
        }
    }
}
