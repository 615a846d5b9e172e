package org.settlesim.lab.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.settlesim.core.Analysis;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.Series;
import org.settlesim.core.WarmupMethod;
import org.settlesim.core.methods.Methods;
import org.settlesim.lab.process.Processes;

class StudyTest {
    private static final WarmupMethod NONE = Methods.named("none");
    private static final WarmupMethod MSER = Methods.named("mser-5");

    private record Fixed(String name, Supplier<Finding> finding) implements WarmupMethod {
        @Override
        public Finding find(Ensemble data) {
            return finding.get();
        }
    }

    private static WarmupMethod cutAt(int cut) {
        return new Fixed("cut-" + cut, () -> Finding.cutAt(cut));
    }

    private static Scoreboard compare(Study study, List<WarmupMethod> methods, String... processes) {
        return (Scoreboard) study.compare(
                methods, Stream.of(processes).map(Processes::named).toList(), share -> {});
    }

    private static List<Statistic> untimed(Score score) {
        return Stream.of(Measure.values())
                .filter(measure -> measure != Measure.MILLISECONDS)
                .map(score::get)
                .toList();
    }

    @Test
    void fixedCutsScoreAsTheorySays() {
        ProcessScores ramp = compare(Study.ofRuns(1000), List.of(NONE, cutAt(150), cutAt(325)), "ramp")
                .outcomes()
                .get(0);
        Score uncut = ramp.scores().get(0);
        Score right = ramp.scores().get(1);
        assertThat(ramp.bestCut().orElseThrow()).isBetween(145, 165);
        assertThat(uncut.get(Measure.BIAS).value()).isCloseTo(0.1 * 149 * 150 / 2 / 500, within(0.003));
        assertThat(uncut.get(Measure.MAHAJAN_MSE_CHANGE).value()).isZero();
        assertThat(uncut.shortfalls()).contains(Measure.ERROR);
        assertThat(right.get(Measure.CUT).value()).isEqualTo(150);
        assertThat(right.get(Measure.RMSE).value()).isCloseTo(Math.sqrt(1.0 / 12 / 350), withinPercentage(8));
        assertThat(right.get(Measure.ERROR).value()).isCloseTo(1, within(0.02));
        assertThat(right.get(Measure.TEXTBOOK_COVERAGE).value()).isCloseTo(95, within(2.5));
        assertThat(right.get(Measure.MAHAJAN_VARIANCE).value()).isCloseTo(1.0 / 12 / 350, withinPercentage(1));
        assertThat(right.get(Measure.MAHAJAN_MSE).value()).isCloseTo(2.0 / 12 / 350, withinPercentage(8));
        assertThat(right.get(Measure.MAHAJAN_MSE_CHANGE).value()).isCloseTo(-100, within(0.1));
        assertThat(ramp.scores().get(2).get(Measure.ERROR).value()).isCloseTo(Math.sqrt(2), withinPercentage(8));
    }

    @Test
    void verdictsAndIntervalsAreThoseOfTheAnalyzer() {
        List<Analysis> steady = IntStream.range(0, 50)
                .mapToObj(run -> Series.tally("x", Processes.named("mm1-0.5").draw(3, run)[0]))
                .map(Analyzer.defaults().withMethod(MSER)::analyze)
                .filter(Analysis::isSteady)
                .toList();
        long covering = steady.stream()
                .filter(one -> one.interval().orElseThrow().contains(1))
                .count();
        ProcessScores outcome = compare(Study.ofRuns(50).withSeed(3), List.of(MSER), "mm1-0.5")
                .outcomes()
                .get(0);
        Score score = outcome.scores().get(0);
        assertThat(score.get(Measure.STEADY).value()).isEqualTo(2.0 * steady.size());
        assertThat(score.get(Measure.COVERAGE).value()).isEqualTo(100.0 * covering / steady.size());
        assertThat(score.get(Measure.WRONG).value()).isEqualTo(2.0 * (steady.size() - covering));
    }

    @Test
    void refusingEverythingPassesOnlyWhereNothingSettles() {
        WarmupMethod refuser = new Fixed("refuser", () -> Finding.refused("No."));
        Scoreboard board = compare(Study.ofRuns(20), List.of(refuser), "white-noise", "drift");
        Score settled = board.outcomes().get(0).scores().get(0);
        assertThat(settled.get(Measure.REFUSED).value()).isEqualTo(100);
        assertThat(settled.get(Measure.COVERAGE).exists()).isFalse();
        assertThat(settled.shortfalls()).containsExactly(Measure.STEADY);
        assertThat(board.outcomes().get(1).scores().get(0).passes()).isTrue();
        assertThat(board.text(StudyReport.Tables.FULL) + board.csv() + board.html())
                .doesNotContain("NaN");
    }

    @Test
    void theAnalyzersVerdictIsNotCountedAsTheMethodsRefusal() {
        Score score = compare(Study.ofRuns(10), List.of(cutAt(498)), "ramp")
                .outcomes()
                .get(0)
                .scores()
                .get(0);
        assertThat(score.get(Measure.REFUSED).value()).isZero();
        assertThat(score.get(Measure.STEADY).value()).isZero();
    }

    @Test
    void figuresDependOnTheSeedButNotOnThreadsOrCompany() {
        Study study = Study.ofRuns(30);
        Scoreboard single = compare(study.withThreads(1), List.of(MSER), "mm1-0.8");
        List<Statistic> alone = untimed(single.outcomes().get(0).scores().get(0));
        Scoreboard crowded = compare(study.withThreads(5), List.of(NONE, MSER), "ramp", "mm1-0.8");
        Scoreboard reseeded = compare(study.withSeed(2), List.of(MSER), "mm1-0.8");
        assertThat(untimed(crowded.outcomes().get(1).scores().get(1))).isEqualTo(alone);
        assertThat(untimed(reseeded.outcomes().get(0).scores().get(0))).isNotEqualTo(alone);
    }

    @Test
    void theRankingPutsPassesFirstAndThenError() {
        Scoreboard board = compare(Study.ofRuns(200), List.of(NONE, cutAt(100), cutAt(160)), "ramp");
        assertThat(Standing.ranked(board.outcomes()))
                .extracting(Standing::method)
                .containsExactly("cut-160", "cut-100", "none");
    }

    @Test
    void theRankingPoolsCoverageOverTheProcessesThatSettle() {
        Scoreboard board = compare(Study.ofRuns(50), List.of(NONE), "white-noise", "ramp", "drift");
        double covering = board.outcomes().stream()
                .filter(ProcessScores::settles)
                .mapToDouble(one ->
                        one.scores().get(0).get(Measure.TEXTBOOK_COVERAGE).value() / 2)
                .sum();
        FigureTable.Cell pooled = FigureTable.Cell.of(Statistic.share(covering, 100));
        assertThat(board.text(StudyReport.Tables.RANKING)).contains(" " + pooled.value() + " (" + pooled.error() + ")");
    }

    @Test
    void progressRisesToOneAndAnInterruptStopsTheStudy() {
        List<Double> shares = new ArrayList<>();
        Study.ofRuns(3).compare(List.of(NONE), Processes.matching("robinson"), shares::add);
        assertThat(shares).hasSize(21).isSorted().endsWith(1.0);
        assertThatThrownBy(() -> Study.ofRuns(5000)
                        .compare(
                                List.of(NONE),
                                Processes.matching("hwang"),
                                share -> Thread.currentThread().interrupt()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void aMethodThatFailsIsNamedWithItsRun() {
        assertThatIllegalStateException()
                .isThrownBy(() -> compare(Study.ofRuns(2), List.of(cutAt(-1)), "ramp"))
                .withMessageStartingWith("Method cut--1 failed on ramp, seed 1, run 0");
    }

    @Test
    void namesStayTextInThePageAndOneFieldInTheCsv() throws IOException {
        String name = "<b>a,\"b\"";
        Scoreboard board = compare(Study.ofRuns(5), List.of(new Fixed(name, () -> Finding.cutAt(150))), "ramp");
        assertThat(board.html()).contains("&#60;b&#62;a,&#34;b&#34;").doesNotContain("<b>", "<script", "src=");
        CSVRecord row = CSVFormat.RFC4180
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(board.csv()))
                .getRecords()
                .get(0);
        assertThat(row.isConsistent()).isTrue();
        assertThat(row.get("method")).isEqualTo(name);
        assertThat(row.get("cut")).isEqualTo("150");
        assertThat(Double.parseDouble(row.get("bias_se"))).isPositive();
    }

    @Test
    void theOutputIsTheSameInEveryLocale() {
        Scoreboard board = compare(Study.ofRuns(5), List.of(MSER), "ear1-0.99", "drift");
        Supplier<String> output = () -> board.text(StudyReport.Tables.FULL) + board.csv() + board.html();
        String expected = output.get();
        Locale original = Locale.getDefault();
        try {
            for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(output.get()).isEqualTo(expected);
            }
        } finally {
            Locale.setDefault(original);
        }
    }
}
