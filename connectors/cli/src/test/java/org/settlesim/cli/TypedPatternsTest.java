package org.settlesim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.settlesim.cli.internal.launch.TypedPatterns;

class TypedPatternsTest {
    @ParameterizedTest
    @CsvSource({
        "watch --only *.xml src, watch --only pom.xml src",
        "watch --only *.dat --only p?m.* src, watch --only *.dat --only pom.xml src",
        "watch . --only * --once, watch . --only pom.xml src --once",
        "watch --only * src, watch --only pom.xml src src",
        "watch --only * C:\\out, watch --only pom.xml src C:\\out",
        "watch --only pom.xml src, watch --only pom.xml src",
        "watch --only [* src, watch --only [* src"
    })
    void givesBackWhatWasTyped(String typed, String received) {
        assertThat(TypedPatterns.restore(received.split(" "), "Main " + typed)).isEqualTo(typed.split(" "));
    }
}
