package org.settlesim.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Detail;
import org.settlesim.core.Results;
import org.settlesim.core.methods.Methods;
import org.settlesim.files.Dataset;
import org.settlesim.files.Exports;
import org.settlesim.files.ReadOptions;
import org.settlesim.report.Report;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "analyze",
        aliases = "analyse",
        description = "Finds the warm-up, the mean and its interval for each output in a simulator's export.",
        footer =
                "%nExit status: 0 every output is steady or terminating, 3 some output is not, 2 bad input or usage, 1 a defect.")
final class AnalyzeCommand implements Callable<Integer> {
    private static final Path STANDARD_INPUT = Path.of("-");

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            description = "Exports to read; - is standard input. Files with the same outputs are replications.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private ResultArguments result = new ResultArguments();

    @Option(names = "--trimmed", paramLabel = "FILE.csv", description = "Also write the values after the warm-up.")
    private @Nullable Path trimmedPath;

    @Option(
            names = {"--compare-methods", "--compare"},
            description = "Also show what the other methods would cut.")
    private boolean compare;

    @Mixin
    private AnalysisArguments analysis = new AnalysisArguments();

    @Mixin
    private ReadArguments reading = new ReadArguments();

    @Override
    public Integer call() {
        CommandLine line = Objects.requireNonNull(spec).commandLine();
        Analyzer analyzer = analysis.analyzer();
        if (compare && analyzer.isTerminating()) {
            throw new Refusal(
                    "Give --terminating or --compare-methods, not both: nothing is deleted from terminating runs.");
        }
        result.check(line);
        if (compare && result.isCsv() && result.reportPath() == null) {
            throw new Refusal("The table of --csv has one row for each output, and no place for --compare-methods."
                    + " Add --report to see the methods there, or use --json.");
        }
        OutputFile page = result.page(files);
        TrimmedFile trimmed = trimmedPath == null ? null : new TrimmedFile(trimmedPath, files, result.reportPath());
        OutputFile table = result.table(files, trimmedPath);
        Detail detail = trimmed != null || compare ? Detail.EVERY_VALUE : KeptDetail.of(analyzer, page != null, files);
        Dataset data = read(reading.options().withDetail(detail).withAnalyzer(analyzer), line.getErr());
        Results results = analyzer.analyze(data.series()).withSources(data.sources());
        Report report =
                Report.of(results).withTerms(Flags.TERMS).withComparison(compare ? Methods.forComparison() : List.of());
        ResultArguments.Forms forms =
                new ResultArguments.Forms(report::text, report::json, report::csv, report::csvNotes);
        result.print(line, forms);
        if (page != null) {
            page.write(report.html());
            result.announce(line, "The report is", result.reportPath());
        }
        result.write(line, table, forms);
        if (trimmed != null) {
            trimmed.write(report);
            result.announce(line, "The trimmed data are", trimmedPath);
            if (!results.allSteady()) {
                line.getErr()
                        .println(
                                "settle: not every output is steady, so the trimmed data may still hold start-up bias.");
            }
        }
        if (line.getOut().checkError()) {
            throw new Refusal("The result could not be written to standard output.");
        }
        return ExitStatus.of(results);
    }

    private Dataset read(ReadOptions options, PrintWriter err) {
        if (files.isEmpty() && Terminal.isInteractive()) {
            throw new Refusal("Name the file to analyse, as in: settle analyze wait.csv");
        }
        if (files.isEmpty() || files.equals(List.of(STANDARD_INPUT))) {
            return Exports.read("standard input", System.in, options);
        }
        if (files.contains(STANDARD_INPUT)) {
            throw new Refusal("Standard input (-) cannot be read together with files. Save it to a file first.");
        }
        try (ProgressLine progress = new ProgressLine(err, "Reading", Duration.ofMillis(700))) {
            return Exports.read(files, Terminal.showsProgress() ? options.withProgress(progress) : options);
        }
    }
}
