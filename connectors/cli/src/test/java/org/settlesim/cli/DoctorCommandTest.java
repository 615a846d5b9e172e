package org.settlesim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.settlesim.cli.internal.doctor.DamageReport;
import org.settlesim.cli.internal.doctor.Diagnosis;
import org.settlesim.cli.internal.doctor.FileCheck;

class DoctorCommandTest {
    private static final String SUM_OF_NOTHING = "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855";

    @TempDir
    Path home;

    @BeforeEach
    void install() throws IOException {
        Files.createFile(Files.createDirectory(home.resolve("lib")).resolve("core.jar"));
        Files.writeString(
                Files.createDirectory(home.resolve("bin")).resolve("checksums.txt"),
                SUM_OF_NOTHING + "  lib/core.jar\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lib/old.jar", "lib/old.JAR"})
    void aStrayJarIsAFault(String jar) throws IOException {
        Files.createFile(home.resolve(jar));

        assertThat(new FileCheck(home).diagnoses())
                .filteredOn(found -> found.grade() == Diagnosis.Grade.FAULT)
                .singleElement()
                .matches(found -> found.text().startsWith(jar));
    }

    @Test
    void aClassThatCannotBeLoadedIsTracedToItsJarOrToJava() throws IOException {
        LinkageError missing = new NoClassDefFoundError("Part");
        assertThat(DamageReport.lines(missing, new FileCheck(home)))
                .last()
                .asString()
                .contains("SETTLE_JAVA_HOME");

        Files.writeString(home.resolve("lib/core.jar"), "cut short");

        assertThat(DamageReport.lines(missing, new FileCheck(home)))
                .last()
                .isEqualTo("lib/core.jar is damaged, or from another version. " + FileCheck.EXTRACT_AGAIN);
    }

    @ParameterizedTest
    @CsvSource({".*picocli.*, doctor", ".*(settle-core|core.target).*, doctor", ".*(settle-core|core.target).*, analyze"
    })
    void withoutAJarThatItNeedsItStillGivesARemedy(String lost, String command) throws Exception {
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.matches(lost))
                .collect(Collectors.joining(File.pathSeparator));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

        Process doctor = new ProcessBuilder(java, "-cp", classPath, Main.class.getName(), command)
                .redirectErrorStream(true)
                .start();

        assertThat(new String(doctor.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("a part of Settle", FileCheck.EXTRACT_AGAIN)
                .doesNotContain("settle doctor");
        assertThat(doctor.waitFor()).isEqualTo(2);
    }
}
