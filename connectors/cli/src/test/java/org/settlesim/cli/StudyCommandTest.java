package org.settlesim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.settlesim.core.methods.Methods;

class StudyCommandTest {
    private static final String SMALL = "--process ramp --runs 5";

    @TempDir
    private Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int study(String options, Object... more) {
        String[] arguments = Stream.concat(
                        Stream.of(("study " + options).split(" ")),
                        Stream.of(more).map(String::valueOf))
                .toArray(String[]::new);
        return Main.run(new PrintWriter(out, true), new PrintWriter(err, true), arguments);
    }

    @Test
    void writesTablesCsvAndPageAndReplacesItsOwnFiles() throws IOException {
        Path csv = folder.resolve("study.csv");
        Path page = folder.resolve("study.html");
        assertThat(study(SMALL, "--csv", csv, "--report", page)).isZero();
        assertThat(study(SMALL + " --method mser-5,none --seed 4 --length 400", "--csv", csv, "--report", page))
                .isZero();
        assertThat(out.toString()).contains("ramp: ", "5 methods on 1 process, 5 runs each, seed 1.", "rank");
        assertThat(Files.readAllLines(csv)).hasSize(3).element(1).asString().startsWith("ramp,mser-5,400,1,5,4,0.5,");
        assertThat(page).content().contains("2 methods on 1 process", "<svg");
    }

    @Test
    void theDefaultProcessesAreTheStandardGroup() {
        assertThat(study("--method none --runs 2 --tables Ranking")).isZero();
        assertThat(out.toString()).startsWith("1 method on 27 processes").doesNotContain("white-noise");
    }

    @Test
    void allMeansEveryMethodThatNeedsNoFacts() {
        assertThat(study(SMALL + " --method all,none --tables full")).isZero();
        assertThat(out.toString()).contains(Methods.forComparison().size() + " methods on", "MSE change %");
    }

    @Test
    void aCommaBetweenParametersDoesNotEndTheMethod() {
        assertThat(study(SMALL + " --method none,welch:window=5,width=3,spc")).isEqualTo(2);
        assertThat(err.toString()).contains("welch", "width").doesNotContain("no method");
        assertThat(study(SMALL + " --method none,welch:window=5,spc:batch=4 --method mser"))
                .isZero();
        assertThat(out.toString()).contains("4 methods on", "welch:window=5", "spc:batch=4");
    }

    @Test
    void theDocumentedExportGivesTheSampleFile() throws IOException {
        Path csv = folder.resolve("job-shop.csv");
        assertThat(study("--export job-shop --csv", csv)).isZero();
        assertThat(Files.readAllLines(csv)).isEqualTo(Files.readAllLines(Path.of("../../samples/data/job-shop.csv")));
    }

    @Test
    void anExportGoesToStandardOutputUnlessAFileIsNamed() {
        assertThat(study("--export mm1-0.8 --length 10 --replications 2")).isZero();
        assertThat(out.toString().lines()).hasSize(21).startsWith("replication,value", "1,0");
    }

    @Test
    void listsTheProcessesByGroup() {
        assertThat(study("--list")).isZero();
        assertThat(out.toString()).containsSubsequence("standard", "random-walk", "never settles", "job-shop-heavy");
    }

    @Test
    void showsThePublishedFigures() {
        assertThat(study("--published --runs 2")).isZero();
        assertThat(out.toString()).containsSubsequence("Hwang", "146.919", "Robinson", "3159.1", "Mahajan", "119.41");
    }

    @Test
    void aFileOfTheUsersIsNeverReplaced() throws IOException {
        Path data = Files.writeString(folder.resolve("mine.csv"), "wait\n1\n");
        for (String options : List.of(SMALL + " --csv", SMALL + " --report", "--export ramp --csv")) {
            assertThat(study(options, data)).isEqualTo(2);
        }
        assertThat(data).hasContent("wait\n1\n");
        assertThat(err.toString()).contains("left alone");
        assertThat(out.toString()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    --method welsh                    | --method: There is no method "welsh"
                    --method ,                        | --method: No name was given
                    --process mm2                     | --process: There is no test process "mm2"
                    --export robinson                 | --export: There is no test process
                    --runs 1                          | --runs: A study takes from 2
                    --threads 0                       | --threads: A study takes from 1
                    --length 3                        | at least 10 observations
                    --length 2000000000               | the limit is
                    --tables some                     | ranking, main or full
                    --published --method spc          | --method has no meaning with --published
                    --export ramp --report a.html     | --report has no meaning with --export
                    --csv same.csv --report same.csv  | is also the name of
                    --csv no-such-folder/study.csv    | does not exist
                    """)
    void badOptionsAreRefusedBeforeAnyWork(String options, String message) {
        assertThat(study(options)).isEqualTo(2);
        assertThat(err.toString()).contains(message);
        assertThat(out.toString()).isEmpty();
    }
}
