package org.settlesim.report.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.JsonRecyclerPools;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.settlesim.core.internal.text.ControlCharacters;

/** What all our JSON has in common: ASCII only, no NaN, and the same digits on every JDK. */
public final class Json {
    private Json() {}

    public interface Body {
        void writeTo(JsonGenerator json) throws IOException;
    }

    /**
     * An object's fields in order. A value is a string, number, truth value, body or further object, or a list, stream
     * or optional of those. A stream is not run until it is written, so a long answer is never all in memory twice.
     */
    public static final class Fields {
        private final Map<String, Object> values = new LinkedHashMap<>();

        public Fields with(String name, Object value) {
            values.put(name, value);
            return this;
        }

        public Fields withIf(boolean wanted, String name, Object value) {
            return wanted ? with(name, value) : this;
        }

        public Fields withAll(Fields more) {
            values.putAll(more.values);
            return this;
        }
    }

    public static Fields object(String name, Object value) {
        return new Fields().with(name, value);
    }

    /** Returns a number that is written with no decimals if it is whole. */
    public static Number plain(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15 ? (Number) (long) value : (Number) value;
    }

    public static String of(Body body) {
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                // Double.toString changed its digits in JDK 19.
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                // The default pool would leave buffers on a simulator's threads.
                .recyclerPool(JsonRecyclerPools.nonRecyclingPool())
                .build();
        StringWriter text = new StringWriter();
        try (JsonGenerator json = factory.createGenerator(text)) {
            body.writeTo(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Returns what writes any of the values that {@link Fields} take, or a map or an array of doubles. */
    public static Body body(Object value) {
        return json -> write(json, value, text -> text);
    }

    public static String indented(Fields fields) {
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator("");
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter(separators)
                .withObjectIndenter(indenter)
                .withArrayIndenter(indenter);
        return of(json -> body(fields).writeTo(json.setPrettyPrinter(printer))) + "\n";
    }

    /** Spells out control characters, and leaves no {@code <} that could end a script element. */
    public static String forPage(Object value) {
        return of(json -> write(json, value, ControlCharacters::escaped)).replace("<", "\\u003c");
    }

    private static void write(JsonGenerator json, Object value, UnaryOperator<String> shown) throws IOException {
        if (value instanceof Double || value instanceof OptionalDouble) {
            number(json, value instanceof Double ? (Double) value : ((OptionalDouble) value).orElse(Double.NaN));
        } else if (value instanceof Optional<?>) {
            write(json, ((Optional<?>) value).map(Object.class::cast).orElse(Double.NaN), shown);
        } else if (value instanceof Fields) {
            write(json, ((Fields) value).values, shown);
        } else if (value instanceof double[]) {
            write(json, Arrays.stream((double[]) value).boxed(), shown);
        } else if (value instanceof Map<?, ?>) {
            json.writeStartObject();
            for (Map.Entry<?, ?> field : ((Map<?, ?>) value).entrySet()) {
                json.writeFieldName(field.getKey().toString());
                write(json, field.getValue(), shown);
            }
            json.writeEndObject();
        } else if (value instanceof List<?> || value instanceof Stream<?>) {
            json.writeStartArray();
            Iterator<?> items =
                    value instanceof List<?> ? ((List<?>) value).iterator() : ((Stream<?>) value).iterator();
            while (items.hasNext()) {
                write(json, items.next(), shown);
            }
            json.writeEndArray();
        } else if (value instanceof Body) {
            json.writeRawValue(of((Body) value));
        } else {
            json.writeObject(
                    value instanceof String || value instanceof Enum<?> ? shown.apply(value.toString()) : value);
        }
    }

    public static void number(JsonGenerator json, double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumber(value);
        } else {
            json.writeNull();
        }
    }
}
