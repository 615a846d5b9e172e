package org.settlesim.lab.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CommandTest {
    @Test
    void spellsOrdinaryNamesTheSameEverywhere() {
        for (boolean windows : List.of(true, false)) {
            assertThat(Command.of(
                            "analyze",
                            List.of("my run.csv", "-b.csv"),
                            List.of("--method=welch:window=5", "--missing=-999", "--value=R&D", "--compare"),
                            windows))
                    .isEqualTo("settle analyze \"my run.csv\" ./-b.csv --method welch:window=5 --missing=-999"
                            + " --value \"R&D\" --compare");
        }
    }

    @Test
    void quotesWhatAShellWouldExpand() {
        List<String> files = List.of("Jo's $cost.csv");
        assertThat(Command.of("analyze", files, List.of(), false)).isEqualTo("settle analyze 'Jo'\\''s $cost.csv'");
        assertThat(Command.of("analyze", files, List.of(), true)).isEqualTo("& settle analyze 'Jo''s $cost.csv'");
    }
}
