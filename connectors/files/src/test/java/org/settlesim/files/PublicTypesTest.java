package org.settlesim.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.settlesim.files.Samples.DEFAULTS;

import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.settlesim.files.internal.context.Option;
import org.settlesim.files.internal.context.ReadFailure;

class PublicTypesTest {
    private static List<String> constants(Class<?>... enums) {
        return Arrays.stream(enums)
                .flatMap(type -> Arrays.stream(type.getEnumConstants()).map(one -> type.getSimpleName() + "." + one))
                .toList();
    }

    private static void assertRejects(String parameter, ThrowingCallable call) {
        assertThatNullPointerException().isThrownBy(call).withMessage(parameter);
    }

    @Test
    void enumsHaveTheConstantsOfTheirInternalCounterparts() {
        assertThat(constants(ReadOptions.class.getClasses()))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(constants(Option.class.getClasses()));
        assertThat(constants(ExportException.Problem.class)).isEqualTo(constants(ReadFailure.Problem.class));
    }

    @Test
    void everyOptionRejectsNull() {
        List<Method> options = Arrays.stream(ReadOptions.class.getMethods())
                .filter(method -> method.getName().startsWith("with") && !method.getParameterTypes()[0].isPrimitive())
                .toList();
        assertThat(options)
                .isNotEmpty()
                .allSatisfy(option -> assertThatThrownBy(
                                () -> option.invoke(DEFAULTS, new Object[option.getParameterCount()]))
                        .hasCauseInstanceOf(NullPointerException.class));
    }

    @Test
    void readersRejectNullByName() {
        InputStream in = InputStream.nullInputStream();
        assertRejects("files", () -> Exports.read(null, DEFAULTS));
        assertRejects("options", () -> Exports.read(List.of(), null));
        assertRejects("name", () -> Exports.read(null, in, DEFAULTS));
        assertRejects("in", () -> Exports.read("a", null, DEFAULTS));
        assertRejects("options", () -> Exports.read("a", in, null));
        assertRejects("name", () -> new Follower(null, DEFAULTS));
        assertRejects("options", () -> new Follower("a", null));
        assertRejects("bytes", () -> new Follower("a", DEFAULTS).feed(null, 0, 0));
        assertRejects("lastLine", () -> new Follower("a", DEFAULTS).snapshot(null));
        assertRejects("in", () -> Preview.of(null, DEFAULTS));
        assertRejects("options", () -> Preview.of(in, null));
        assertRejects("roles", () -> new Preview(List.of(), null, List.of()));
        assertRejects("parts", () -> Dataset.join(null));
    }
}
