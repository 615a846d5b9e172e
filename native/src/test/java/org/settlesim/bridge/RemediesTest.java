package org.settlesim.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Series;
import org.settlesim.report.internal.Assets;

class RemediesTest {
    @ParameterizedTest
    @CsvSource({"terminating, SETTLE_OPTION_TERMINATING, 15", "compare, SETTLE_OPTION_REPORT_NUMBER, 12"})
    void aRemedyNamesAnOptionOfTheHeader(String option, String name, int number) {
        assertThat(MonitorOptions.TERMS.spell(option, "")).endsWith(name + ", option " + number);
        assertThat(Path.of("src/main/c/settle.h")).content().contains(name + " = " + number);
    }

    @Test
    void aReportNamesAnOptionAndTheVersion(@TempDir Path folder) {
        Series totals = Series.join(DoubleStream.of(3, 1, 4, 2, 5, 9)
                .mapToObj(total -> Series.tally("total", new double[] {total}))
                .toList());
        ReportFiles.write(
                Analyzer.defaults().analyze(List.of(totals)),
                List.of(folder.resolve("report").toString()),
                0);

        assertThat(folder.resolve("report.html"))
                .content()
                .contains("say so with SETTLE_OPTION_TERMINATING, option 15.", Assets.credit());
        assertThat(folder.resolve("report.json")).content().contains("\"version\": \"" + Assets.version() + "\"");
    }
}
