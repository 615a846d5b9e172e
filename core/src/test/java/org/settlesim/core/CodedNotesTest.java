package org.settlesim.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.note.Note;
import org.settlesim.core.note.Terms;

class CodedNotesTest {
    private static final Series RISING = Series.tally("wait", Samples.waits(new SplittableRandom(1), 3000, 1.3, 0));

    @Test
    void aLengthIsWordedInTheUnitOfTheClock() {
        Series series = Series.tally("y", Samples.irregularTimes(1, 2000), Samples.ramp(1, 2000));
        Analysis analysis = Analyzer.defaults().withWarmup(10).analyze(series);
        Note reason = analysis.codedReason();

        assertThat(reason.code()).isEqualTo("cut-too-short");
        assertThat(analysis.reason())
                .endsWith("use about " + analysis.suggestedWarmup().orElseThrow() + ".")
                .endsWith(" time units.");
        assertThat(reason.text(Terms.java().withTimeUnit("hours")))
                .isEqualTo(analysis.reason().replace("time units", "hours"));
    }

    @Test
    void aScenarioThatIsLeftOutIsNamedWithItsReason() {
        Series steady = Series.tally("wait", Samples.white(1, 3000));
        Comparison comparison = Analyzer.defaults()
                .compare(List.of(Scenario.of("a", List.of(steady)), Scenario.of("{0} time units", List.of(RISING))));
        Note note = comparison.outputs().get(0).codedNotes().get(0);

        assertThat(note.code()).isEqualTo("left-out-of-ranking");
        assertThat(note.figures()).containsExactly("{0} time units", Notes.of("keeps-rising", "wait"));
        assertThat(note.text(Terms.java().withTimeUnit("hours"))).startsWith("\"{0} time units\" is left out");
    }

    @Test
    void theSentencesOfAUsersOwnMethodAreKept() {
        Finding finding = Finding.refused("No [cut] {0}.").withNote("Mine.");

        assertThat(finding.codedRefusal().orElseThrow().text(Samples.FLAGS)).isEqualTo("No [cut] {0}.");
        assertThat(finding.notes()).containsExactly("Mine.");
    }
}
