package org.settlesim.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever is public has to keep working, so nothing may become public, or stop being so, by accident. */
class PublicClassesTest {
    @Test
    void areTheOnesListed() throws IOException {
        List<String> reachable =
                Shipped.PUBLIC.stream().map(JavaClass::getName).sorted().toList();
        try (InputStream list = getClass().getResourceAsStream("/public-classes.txt")) {
            assertThat(reachable)
                    .as("the public classes; if the change is meant, edit src/test/resources/public-classes.txt")
                    .containsExactlyInAnyOrderElementsOf(
                            new String(list.readAllBytes(), UTF_8).lines().toList());
        }
    }

    @Test
    void showNoInternalType() {
        Stream<JavaType> members = Shipped.PUBLIC.stream()
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(member -> member instanceof JavaCodeUnit code
                        ? Stream.concat(code.getParameterTypes().stream(), Stream.of(code.getReturnType()))
                        : Stream.of(((JavaField) member).getType()));
        Stream<JavaType> supertypes = Shipped.PUBLIC.stream()
                .flatMap(type -> Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream()));

        assertThat(Stream.concat(members, supertypes).flatMap(type -> type.getAllInvolvedRawTypes().stream()))
                .isNotEmpty()
                .noneMatch(Shipped::isInternal);
    }
}
