package org.settlesim.cli;

import static org.settlesim.cli.Refusal.checked;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.settlesim.cli.internal.terminal.ProgressLine;
import org.settlesim.cli.internal.terminal.Terminal;
import org.settlesim.core.WarmupMethod;
import org.settlesim.core.methods.Methods;
import org.settlesim.lab.process.Processes;
import org.settlesim.lab.process.TestProcess;
import org.settlesim.lab.study.Study;
import org.settlesim.lab.study.StudyReport;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

@Command(name = "study", description = "Compares warm-up methods on test processes whose true mean is known.")
final class StudyCommand extends Subcommand {
    private static final String DEFAULT_METHODS = "auto,mser-5,welch,spc,none";
    private static final int DEFAULT_RUNS = 200;
    private static final int PUBLISHED_RUNS = 1000;

    /** A comma before "key=" separates the parameters of one method, and any other comma separates methods. */
    private static final String BETWEEN_METHODS = ",(?![^,:]*=)";

    @Option(
            names = {"--method", "--methods"},
            paramLabel = "NAMES",
            description = "Methods, with commas between, or all. Default: " + DEFAULT_METHODS + ".")
    private List<String> methodNames = new ArrayList<>();

    @Option(
            names = {"--process", "--processes"},
            paramLabel = "NAMES",
            description = "Processes or groups from --list, with commas between, or all. Default: standard.")
    private List<String> processNames = new ArrayList<>();

    @Option(
            names = "--runs",
            paramLabel = "N",
            description = "Independent runs of each process. Default: " + DEFAULT_RUNS + ", or " + PUBLISHED_RUNS
                    + " with --published.")
    private @Nullable Integer runs;

    @Option(names = "--length", paramLabel = "N", description = "Observations in a replication. Default: as listed.")
    private @Nullable Integer length;

    @Option(names = "--replications", paramLabel = "N", description = "Replications in a run. Default: as listed.")
    private @Nullable Integer replications;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same figures. Default: 1.")
    private long seed = 1;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each processor.")
    private @Nullable Integer threads;

    @Option(
            names = "--tables",
            paramLabel = "ranking|main|full",
            description = "The ranking alone, a table for each process too (the default), or every measure.")
    private String tables = "main";

    @Option(names = "--csv", paramLabel = "FILE.csv", description = "Also write every figure for a spreadsheet.")
    private @Nullable Path csvPath;

    @Option(names = "--report", paramLabel = "FILE.html", description = "Also write a page with plots.")
    private @Nullable Path reportPath;

    @Option(names = "--published", description = "Repeat the papers' experiments and show their figures beside ours.")
    private boolean published;

    @Option(
            names = "--export",
            paramLabel = "PROCESS",
            description = "Write one run of a process as CSV, to standard output or the file given by --csv.")
    private @Nullable String exported;

    @Option(names = "--list", description = "List the test processes.")
    private boolean list;

    @Override
    int run(CommandLine line) throws IOException {
        PrintWriter out = line.getOut();
        if (list) {
            allowOnly(line, "--list");
            list(out);
        } else if (exported != null) {
            allowOnly(line, "--export", "--length", "--replications", "--seed", "--csv");
            export(exported, out);
        } else {
            if (published) {
                allowOnly(line, "--published", "--runs", "--seed", "--threads", "--csv", "--report");
            }
            study(line);
        }

        return ExitStatus.SUCCESS;
    }

    private static void allowOnly(CommandLine line, String mode, String... others) {
        for (OptionSpec given : line.getParseResult().matchedOptions()) {
            String name = given.shortestName();
            if (!name.equals(mode) && !List.of(others).contains(name)) {
                throw new Refusal(name + " has no meaning with " + mode + ". Leave one of them out.");
            }
        }
    }

    private static void list(PrintWriter out) {
        Processes.groups().forEach((group, processes) -> {
            out.printf(Locale.ROOT, "%-20s %12s %7s%n", group, "replications", "length");
            processes.forEach(one -> out.printf(
                    Locale.ROOT,
                    "  %-18s %12d %7d  %s%s%n",
                    one.name(),
                    one.replications(),
                    one.length(),
                    one.description(),
                    one.mean().isPresent() ? "" : " (never settles)"));
        });
    }

    private void export(String name, PrintWriter out) throws IOException {
        TestProcess process = sized(checked("--export", () -> Processes.named(name)));
        if (csvPath == null) {
            process.writeCsv(seed, out);
            return;
        }
        StringBuilder csv = new StringBuilder();
        process.writeCsv(seed, csv);
        output("--csv", csvPath, "an earlier export", Pattern.quote(csv.substring(0, csv.indexOf("\n"))))
                .write(csv.toString());
    }

    private void study(CommandLine line) {
        StudyReport.Tables shown = tables();
        Function<DoubleConsumer, StudyReport> work = work();

        OutputFile csv = csvPath == null
                ? null
                : output("--csv", csvPath, "the table of a study", "process,method,|source,experiment,");
        OutputFile page = reportPath == null ? null : output("--report", reportPath, "a web page", "<!DOCTYPE html>");
        if (csv != null && page != null) {
            page.requireApartFrom(csv);
        }
        ProgressLine progress = new ProgressLine(line.getErr(), "Studying", Duration.ZERO);
        StudyReport report = progress.during(() -> work.apply(Terminal.showsProgress() ? progress : share -> {}));
        report.text(shown).lines().forEach(line.getOut()::println);
        if (csv != null) {
            csv.write(report.csv());
        }
        if (page != null) {
            page.write(report.html());
        }
    }

    private Function<DoubleConsumer, StudyReport> work() {
        int count = Objects.requireNonNullElse(runs, published ? PUBLISHED_RUNS : DEFAULT_RUNS);
        Study seeded = checked("--runs", () -> Study.ofRuns(count)).withSeed(seed);
        Study study = checked("--threads", () -> threads == null ? seeded : seeded.withThreads(threads));
        if (published) {
            return study::reproduce;
        }
        List<WarmupMethod> methods = checked("--method", this::methods);
        List<TestProcess> processes = checked("--process", this::processes);
        return progress -> study.compare(methods, processes, progress);
    }

    private StudyReport.Tables tables() {
        return Stream.of(StudyReport.Tables.values())
                .filter(choice -> choice.name().equalsIgnoreCase(tables))
                .findFirst()
                .orElseThrow(() -> new Refusal("--tables is ranking, main or full, but was \"" + tables + "\"."));
    }

    private List<WarmupMethod> methods() {
        Map<String, WarmupMethod> chosen = new LinkedHashMap<>();
        for (String name : split(methodNames, DEFAULT_METHODS, BETWEEN_METHODS)) {
            (name.equalsIgnoreCase("all") ? Methods.forComparison() : List.of(Methods.named(name)))
                    .forEach(method -> chosen.putIfAbsent(method.name(), method));
        }
        return List.copyOf(chosen.values());
    }

    private List<TestProcess> processes() {
        return split(processNames, "standard", ",").stream()
                .flatMap(name -> Processes.matching(name).stream())
                .distinct()
                .map(this::sized)
                .toList();
    }

    private static List<String> split(List<String> given, String byDefault, String separator) {
        String joined = given.isEmpty() ? byDefault : String.join(",", given);
        List<String> names = Stream.of(joined.split(separator, -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        if (names.isEmpty()) {
            throw new IllegalArgumentException("No name was given. Give one or more, or \"all\".");
        }
        return names;
    }

    private TestProcess sized(TestProcess process) {
        return checked(
                "--length and --replications",
                () -> process.withSize(
                        Objects.requireNonNullElse(length, process.length()),
                        Objects.requireNonNullElse(replications, process.replications())));
    }

    /** Someone who takes --csv for the input must not lose it, so only an earlier output is replaced. */
    private static OutputFile output(String option, Path path, String content, String beginning) {
        OutputFile file = new OutputFile(option, path, content, List.of());
        file.requireNewOrStarting(Pattern.compile(beginning));
        return file;
    }
}
