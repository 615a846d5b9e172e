package org.settlesim.report.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    private Path old() throws IOException {
        return Files.writeString(folder.resolve("report.html"), "old");
    }

    @Test
    void theOldTextStaysUntilTheNewIsWhole() throws IOException {
        Path file = old();
        AtomicFile.write(file, out -> {
            out.append("ne").flush();
            assertThat(file).hasContent("old");
            out.append("w");
        });
        assertThat(file).hasContent("new");
        assertThat(folder.toFile().list()).containsExactly("report.html");
    }

    @Test
    void aFailureLeavesTheOldFileAndNoDraft() throws IOException {
        Path file = old();
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.append("half").flush();
                    throw new IOException("The disk is full");
                }))
                .hasMessage("The disk is full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("report.html");
    }

    @Test
    void aFailureNamesTheFileAndNotItsDraft() {
        Path file = folder.resolve("absent").resolve("report.html");
        assertThatThrownBy(() -> AtomicFile.write(file, "new")).hasMessageContaining(file.toString());
    }

    @Test
    void aReadOnlyFileIsRefused() throws IOException {
        Path file = old();
        assertThat(file.toFile().setReadOnly()).isTrue();
        assumeFalse(Files.isWritable(file), "root may write anything");
        assertThatThrownBy(() -> AtomicFile.write(file, "new")).isInstanceOf(IOException.class);
        assertThat(file).hasContent("old");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkAndThePermissionsAreKept() throws IOException {
        Path file = Files.setPosixFilePermissions(old(), PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("latest.html"), file.getFileName());
        AtomicFile.write(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    @Timeout(120)
    @DisabledOnOs(OS.WINDOWS)
    void aPipeIsWrittenInPlace() throws Exception {
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        FutureTask<String> reader = new FutureTask<>(() -> Files.readString(pipe));
        new Thread(reader).start();
        AtomicFile.write(pipe, "new");
        assertThat(reader.get()).isEqualTo("new");
        assertThat(Files.isRegularFile(pipe)).isFalse();
    }
}
