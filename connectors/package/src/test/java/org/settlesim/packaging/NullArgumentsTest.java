package org.settlesim.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.InputStream;
import java.io.Writer;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Calls every public method with a null, on objects with no fields set: it has to object before it reads any. */
class NullArgumentsTest {
    private static final Map<Class<?>, Object> ORDINARY = Map.of(
            InputStream.class,
            InputStream.nullInputStream(),
            Writer.class,
            Writer.nullWriter(),
            String.class,
            "a",
            Charset.class,
            StandardCharsets.UTF_8,
            List.class,
            List.of(),
            Map.class,
            Map.of());

    @Test
    void areRejectedAtOnce() throws ReflectiveOperationException {
        List<String> accepted = new ArrayList<>();
        int tried = 0;
        for (Executable member : publicMembers()) {
            for (int i = 0; i < member.getParameterCount(); i++) {
                if (!member.getParameterTypes()[i].isPrimitive()
                        && !member.getAnnotatedParameterTypes()[i].isAnnotationPresent(Nullable.class)) {
                    tried++;
                    if (!rejectsNullAt(member, i)) {
                        accepted.add(member + ", argument " + (i + 1));
                    }
                }
            }
        }
        assertThat(tried).isGreaterThan(100);
        assertThat(accepted).isEmpty();
    }

    private static List<Executable> publicMembers() {
        return Shipped.PUBLIC.stream()
                .map(JavaClass::reflect)
                .filter(type -> !type.isInterface() && !type.isEnum())
                .flatMap(type -> Stream.<Executable>concat(
                        Arrays.stream(type.getDeclaredConstructors()), Arrays.stream(type.getDeclaredMethods())))
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> !List.of("equals", "main").contains(member.getName()))
                .toList();
    }

    private static boolean rejectsNullAt(Executable member, int place) throws ReflectiveOperationException {
        Object[] arguments = new Object[member.getParameterCount()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = i == place ? null : any(member.getParameterTypes()[i]);
        }
        try {
            if (member instanceof Method method) {
                method.invoke(any(method.getDeclaringClass()), arguments);
            } else {
                ((Constructor<?>) member).newInstance(arguments);
            }
            return false;
        } catch (InvocationTargetException e) {
            Throwable thrown = e.getCause();
            return thrown instanceof IllegalArgumentException
                    || (thrown.getStackTrace()[0].getClassName().equals(Objects.class.getName())
                            && thrown.getMessage() != null);
        }
    }

    private static Object any(Class<?> type) throws ReflectiveOperationException {
        if (ORDINARY.containsKey(type)) {
            return ORDINARY.get(type);
        }
        if (type.isPrimitive()) {
            return type == boolean.class ? (Object) true : (Object) 1;
        }
        if (type.isArray()) {
            return Array.newInstance(type.getComponentType(), 0);
        }
        if (type.isEnum()) {
            return type.getEnumConstants()[0];
        }
        if (type.isInterface()) {
            return Proxy.newProxyInstance(
                    NullArgumentsTest.class.getClassLoader(), new Class<?>[] {type}, (proxy, method, values) -> null);
        }
        Field holder = Class.forName("sun.misc.Unsafe").getDeclaredField("theUnsafe");
        holder.setAccessible(true);
        return holder.getType().getMethod("allocateInstance", Class.class).invoke(holder.get(null), type);
    }
}
