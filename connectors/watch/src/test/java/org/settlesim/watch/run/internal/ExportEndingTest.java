package org.settlesim.watch.run.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.settlesim.watch.run.internal.ExportEnding.OPEN;
import static org.settlesim.watch.run.internal.ExportEnding.OPEN_AT_BLOCK;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportEndingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1.5,2.5 | '3.5,4.5\r\n' | ENDED",
                "1.5[h]\t2.5 | 3.5[h]\t4.5 | OPEN",
                "1,5;2,5 | 3;4 | OPEN",
                "1.5,2.5,3 | 3.5,, | OPEN",
                "1.5,2.5,3 | 3.5,4 | PARTIAL",
                "1.5   2.5 | 3. | PARTIAL",
                "1.5,2.5 | Done | UNKNOWN",
                "1.5,2.5 | '3.5,4.5\r\n\032' | UNKNOWN"
            })
    void tellsACutFromARowWithNoLineEnding(String row, String last, ExportEnding expected) throws IOException {
        String text = "heading\n" + (row + "\n").repeat(20) + last;
        assertThat(ExportEnding.of(Files.writeString(folder.resolve("a"), text)))
                .isEqualTo(expected);
        assertThat(ExportEnding.of(Files.writeString(folder.resolve("b"), text, StandardCharsets.UTF_16LE)))
                .isEqualTo(expected);
    }

    @Test
    void aFileThatIsNeverFlushedIsCaughtBySize() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "1.25\n".repeat(2000).substring(0, 8192));
        assertThatThrownBy(() -> ExportEnding.requireWhole("a", Collections.nCopies(5, ExportEnding.of(file))))
                .hasMessageContaining("closes the file");
        assertThatCode(() -> ExportEnding.requireWhole("a", List.of(OPEN, OPEN_AT_BLOCK, OPEN, OPEN, OPEN)))
                .doesNotThrowAnyException();
    }
}
