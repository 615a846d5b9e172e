package org.settlesim.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.settlesim.core.Detail;
import org.settlesim.files.Exports;
import org.settlesim.files.ReadOptions;
import org.settlesim.report.Report;

class OwnFilesTest extends WatchedFolder {
    /** Files are read in the order of their names. */
    @ParameterizedTest
    @ValueSource(strings = {"a.csv", "z.csv"})
    void resultsAndTrimmedCopiesAreNoReplications(String trimmed) throws IOException {
        StringBuilder text = new StringBuilder("wait\n");
        new Random(1).doubles(500).forEach(value -> text.append(value).append('\n'));
        Path export = Files.writeString(folder.resolve("run.csv"), text);
        Report report = Report.of(ANALYZER.analyze(
                Exports.read(List.of(export), ReadOptions.defaults().withDetail(Detail.EVERY_VALUE))
                        .series()));
        Files.writeString(folder.resolve("table.csv"), report.csv('.'));
        try (Writer copy = Files.newBufferedWriter(folder.resolve(trimmed))) {
            report.writeTrimmed(copy);
        }

        watcher().asReplications().once(this);

        awaitSameAsAnalyze("all", "run.csv");
        assertThat(updates)
                .filteredOn(update -> update.state() == Update.State.IGNORED)
                .extracting(Update::name)
                .containsExactlyInAnyOrder(trimmed, "table.csv");
    }
}
