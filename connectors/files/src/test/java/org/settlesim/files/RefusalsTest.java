package org.settlesim.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.settlesim.files.Samples.DEFAULTS;
import static org.settlesim.files.Samples.lines;
import static org.settlesim.files.Samples.read;
import static org.settlesim.files.Samples.refusal;
import static org.settlesim.files.Samples.summary;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.settlesim.files.ExportException.Problem;
import org.settlesim.files.internal.context.ReadLimits;

class RefusalsTest {
    private static final String START = "time,wait\n1,2.5\n2,3.5\n3,1.5\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "4,\"12,5,3\"|line 5, column \"wait\": \"12,5,3\" is not a number|--value",
                "4,#DIV/0!|line 5, column \"wait\"|--missing",
                "4,Inf|is infinite|--missing",
                "4,1e200|beyond 1e100|--missing",
                "4,\"2,5\"|another decimal mark|--decimal",
                "4,12%|not in the unit|one unit",
                "4,2,5|line 5: it has 3 cells|quotes",
                "oops,2|line 5, column \"time\"|--missing",
                "4,\"2|line 5: a quotation mark opens|close it"
            })
    void namesThePlaceTheCauseAndTheWayOut(String row, String cause, String wayOut) {
        Samples.Refusal refusal = refusal(START + row + "\n5,2.5\n", DEFAULTS);
        assertThat(refusal).hasMessageStartingWith("data.csv line 5").hasMessageContainingAll(cause, wayOut);
        assertThat(refusal.problem()).isEqualTo(Problem.BROKEN);
    }

    @Test
    void doesNotTakeABadEarlyCellForTheHeader() {
        assertThat(refusal("wait\n1\n2\noops\n3\n4\n", DEFAULTS)).hasMessageContaining("line 4");
        assertThat(refusal("1,oops\n2,2.5\n3,1.5\n", DEFAULTS)).hasMessageContaining("line 1");
        assertThat(refusal("w,oops,1\nw,2,2.5\nw,3,1.5\n", DEFAULTS)).hasMessageContaining("line 1");
        assertThat(refusal("1,2.5\n2,oops\n3,1.5\n4,2.5\n", DEFAULTS)).hasMessageContaining("line 2");
    }

    @Test
    void skipsWhatTheUserCallsMissing() {
        assertThat(summary(read(START + "4,-999\n5,err\n6,2.5\n", DEFAULTS.withMissing(List.of("-999", "ERR")))))
                .isEqualTo("wait 4x2.5");
    }

    @Test
    void refusesAShortRowWhereSpacesSeparate() {
        assertThat(refusal("t a b\n1 2 3\n2 4\n3 5 6\n", DEFAULTS)).hasMessageContainingAll("line 3", "Write NA");
    }

    @Test
    void refusesSeriesThatRunAlongLines() {
        assertThat(refusal("1.5,".repeat(200) + "2\n", DEFAULTS)).hasMessageContaining("Transpose");
    }

    @Test
    void listsTheColumnsWhenOneIsUnknown() {
        assertThat(refusal(START, DEFAULTS.withValues(List.of("cost"))))
                .hasMessageContainingAll("no column \"cost\"", "\"time\" and \"wait\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%PDF-1.7\n1 0 obj\n",
                "{\"a\": [1,\n2]}",
                "<html>\n1\n2\n",
                "\u0001\u0002\u0003\u0004\u0005",
                "a\nb\nc\nd\ne\nf\ng\n"
            })
    void tellsOtherFilesFromBrokenOnes(String text) {
        assertThat(refusal(text, DEFAULTS).problem()).isEqualTo(Problem.NOT_AN_EXPORT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n\n", "time,wa", "time,wait\n", "201 \r\nOutput file for:x"})
    void tellsFilesThatHaveNoValuesYet(String text) {
        assertThat(refusal(text, DEFAULTS).problem()).isEqualTo(Problem.EMPTY);
    }

    @Test
    void keepsControlCharactersOutOfMessages() {
        assertThat(refusal(START + "4,\u001B[2J\n5,1\n", DEFAULTS)).hasMessageContaining("\"\\u001b[2J\"");
    }

    @Test
    void showsTheInvisibleCharactersThatSpoilANumber() {
        assertThat(refusal(START + "4,1\u200B2\uFEFF3\n5,1\n", DEFAULTS)).hasMessageContaining("\"1\\u200b2\\ufeff3\"");
    }

    @Test
    void holdsItsLimits() {
        assertThat(refusal(START + "1,".repeat(ReadLimits.COLUMNS + 1) + "\n", DEFAULTS))
                .hasMessageContaining("limit of 20000 columns");
        assertThat(refusal("wait\n" + "1\n".repeat(300) + "1".repeat(ReadLimits.LINE_BYTES + 1), DEFAULTS))
                .hasMessageContaining("limit of 16 MB");
        assertThat(refusal("run,wait\n" + lines(ReadLimits.REPLICATIONS + 1, i -> i + ",1"), DEFAULTS))
                .hasMessageContaining("--replication none");
    }

    @Test
    void joinsFilesAsReplicationsButNeverOneFileTwice() throws IOException {
        Path first = Files.writeString(folder.resolve("a.csv"), START);
        Path second = Files.writeString(folder.resolve("b.csv"), "TIME;WAIT;cost\n1;4;8\n");
        assertThat(summary(Exports.read(List.of(first, second), DEFAULTS))).isEqualTo("wait 3x2.5 1x4.0; cost 1x8.0");
        assertThatThrownBy(() -> Exports.read(List.of(first, folder.resolve("./a.csv")), DEFAULTS))
                .hasMessageContaining("same file");
        Path unclocked = Files.writeString(folder.resolve("c.csv"), "wait\n1\n");
        assertThat(Samples.refusal(() -> Exports.read(List.of(first, unclocked), DEFAULTS)))
                .hasMessageContainingAll("c.csv", "--time");
    }

    @Test
    void saysWhenAPathIsNoFile() {
        assertThatThrownBy(() -> Exports.read(List.of(folder.resolve("no.csv")), DEFAULTS))
                .hasMessageContaining("no such file");
        assertThatThrownBy(() -> Exports.read(List.of(folder), DEFAULTS)).hasMessageContaining("a folder");
    }
}
