package org.settlesim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.settlesim.cli.internal.terminal.Flags;
import org.settlesim.cli.internal.terminal.ProgressLine;
import org.settlesim.core.Analyzer;
import org.settlesim.files.Dataset;
import org.settlesim.files.Exports;
import org.settlesim.files.ReadOptions;
import org.settlesim.report.Report;

class AnalyzeCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private Path steady;

    @BeforeEach
    void writeExport() throws IOException {
        Random random = new Random(1);
        String rows = IntStream.range(0, 4000)
                .mapToObj(i -> i + "," + (10 + random.nextGaussian()))
                .collect(Collectors.joining("\n"));
        steady = Files.writeString(folder.resolve("my wait.csv"), "time,wait\n" + rows);
    }

    private int analyze(Object... args) {
        String[] line = Stream.concat(Stream.of("analyze"), Arrays.stream(args).map(String::valueOf))
                .toArray(String[]::new);
        return Main.run(new PrintWriter(out), new PrintWriter(err), line);
    }

    @Test
    void writesWhatTheLibraryGives() {
        assertThat(analyze(steady, "--json", "--confidence", "90%", "--warmup", "100"))
                .isZero();
        Dataset data = Exports.read(List.of(steady), ReadOptions.defaults());
        Analyzer analyzer = Analyzer.defaults().withConfidence(0.9).withWarmup(100);
        assertThat(out.toString().strip())
                .isEqualTo(Report.of(analyzer.analyze(data.series()).withSources(data.sources()))
                        .withTerms(Flags.TERMS)
                        .json()
                        .strip());
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void exitsWith3WhenAnOutputIsNotSteady() throws IOException {
        assertThat(analyze(Files.writeString(folder.resolve("short.csv"), "wait\n1\n2\n4\n8\n")))
                .isEqualTo(3);
        assertThat(out.toString()).contains("wait");
    }

    @Test
    void addsTheDurationsThatAreNamed() throws IOException {
        Path file = Files.writeString(folder.resolve("times.csv"), "a,b,c\n1,3,4\n2,5,9\n4,8,8\n");
        analyze(file, "--json", "--duration", "first leg=a,b", "--duration", "second leg = 2, 3");
        assertThat(out.toString()).containsSubsequence("\"first leg\"", "\"second leg\"");
        assertThat(analyze(file, "--duration", "a,b")).isEqualTo(2);
        assertThat(analyze(file, "--duration", "x=a,b", "--duration", "X=b,c")).isEqualTo(2);
        assertThat(err.toString()).contains("is not NAME=START,END", "Two durations are named");
    }

    @Test
    void writesJsonInAscii() throws IOException {
        analyze(Files.writeString(folder.resolve("names.csv"), "Gr\u00F6\u00DFe\n1\n2\n"), "--json");
        assertThat(out.toString()).containsIgnoringCase("Gr\\u00f6\\u00dfe").matches("\\p{ASCII}*");
    }

    @Test
    void readsStandardInput() throws IOException {
        InputStream original = System.in;
        try (InputStream in = Files.newInputStream(steady)) {
            System.setIn(in);
            assertThat(analyze("-")).isZero();
        } finally {
            System.setIn(original);
        }
        assertThat(out.toString()).contains("standard input");
    }

    @Test
    void passesReadingOptionsOn() {
        analyze(
                steady,
                "--json",
                "--kind",
                "time-weighted",
                "--time",
                "1",
                "--value",
                "WAIT",
                "--time-unit",
                "hours",
                "--tool",
                "simul8",
                "--delimiter",
                ",");
        assertThat(out.toString()).contains("\"time-weighted\"", "\"hours\"", "\"simul8\"");
    }

    @Test
    void writesTheReportWithAComparison() {
        Path page = folder.resolve("report.html");
        assertThat(analyze(steady, "--report", page, "--compare", "--precision", "5%"))
                .isZero();
        assertThat(page).content(StandardCharsets.UTF_8).containsIgnoringCase("<html");
        assertThat(out.toString()).contains("mser-5", "5%");
    }

    @Test
    void neverWritesTheReportOverData() throws IOException {
        Path input = Files.copy(steady, folder.resolve("data.html"));
        assertThat(analyze(input, "--report", folder.resolve(".").resolve("data.html")))
                .isEqualTo(2);
        assertThat(analyze("--report", steady, input)).isEqualTo(2);
        assertThat(input).hasSameBinaryContentAs(steady).content().startsWith("time,wait");
    }

    @ParameterizedTest
    @CsvSource({
        "--method,nonesuch",
        "--confidence,95",
        "--warmup,-1",
        "--warmup,soon",
        "--precision,5",
        "--absolute-precision,0",
        "--kind,level",
        "--encoding,klingon",
        "--header-line,-1",
        "--header-line,x",
        "--value,cost",
        "--report,no/such/folder.html",
        "--nonesuch,1"
    })
    void refusesBadOptionsWithoutAStackTrace(String option, String value) {
        assertThat(analyze(steady, option, value)).isEqualTo(2);
        assertThat(err.toString()).startsWith("settle: ").contains(option).doesNotContain("\tat ", "Exception");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void showsHelpAndTheVersion() {
        assertThat(analyze("--help")).isZero();
        assertThat(Main.run(new PrintWriter(out), new PrintWriter(err), "--version"))
                .isZero();
        assertThat(Main.run(new PrintWriter(out), new PrintWriter(err))).isEqualTo(2);
        assertThat(out.toString()).contains("--columns-are", "Exit status").containsPattern("(?m)^settle [\\d(]");
    }

    @Test
    void showsProgressOnlyAfterADelayAndWipesIt() {
        for (Duration delay : List.of(Duration.ofHours(1), Duration.ZERO)) {
            try (ProgressLine progress = new ProgressLine(new PrintWriter(err), "Reading", delay)) {
                progress.accept(0.5);
                progress.accept(0.501);
            }
        }
        assertThat(err).hasToString("\rReading 50% \r            \r");
    }
}
