package org.settlesim.files.internal.context;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.settlesim.files.internal.context.Choice.Origin;

/** What was said or decided about a file: a value for each of some keys. Immutable, and so are its values. */
public record Choices(SortedMap<Choice<?>, Object> values) {
    public static final Choices NONE =
            new Choices(new TreeMap<>(Comparator.<Choice<?>, String>comparing(Choice::name)));

    public Choices {
        values = Collections.unmodifiableSortedMap(values);
    }

    @SuppressWarnings("unchecked")
    public <T> @Nullable T get(Choice<T> key) {
        return (T) values.get(key);
    }

    public boolean has(Choice<?> key) {
        return values.containsKey(key);
    }

    public <T> List<T> all(Choice<List<T>> key) {
        return Objects.requireNonNullElse(get(key), List.of());
    }

    /** Null or an empty list takes the choice back. */
    public <T> Choices with(Choice<T> key, @Nullable T value) {
        if (value == null || (value instanceof List<?> list && list.isEmpty())) {
            return edited(changed -> changed.remove(key));
        }
        return edited(changed -> changed.put(key, value));
    }

    /** Returns these choices with all of the others in place of their own. */
    public Choices with(Choices others) {
        return edited(changed -> changed.putAll(others.values));
    }

    public <T> Choices plus(Choice<List<T>> key, T item) {
        return with(key, Stream.concat(all(key).stream(), Stream.of(item)).toList());
    }

    public <T> Choices minus(Choice<List<T>> key, T item) {
        return with(key, all(key).stream().filter(other -> !other.equals(item)).toList());
    }

    public Choices without(Origin... origins) {
        return edited(
                changed -> changed.keySet().removeIf(key -> List.of(origins).contains(key.origin())));
    }

    private Choices edited(Consumer<SortedMap<Choice<?>, Object>> edit) {
        SortedMap<Choice<?>, Object> changed = new TreeMap<>(values);
        edit.accept(changed);
        return new Choices(changed);
    }
}
