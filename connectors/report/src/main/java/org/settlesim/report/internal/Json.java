package org.settlesim.report.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.JsonRecyclerPools;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.OptionalDouble;

/** What all our JSON has in common: ASCII only, no NaN, and the same digits on every JDK. */
public final class Json {
    private Json() {}

    public interface Body {
        void writeTo(JsonGenerator json) throws IOException;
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

    public static void number(JsonGenerator json, double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumber(value);
        } else {
            json.writeNull();
        }
    }

    public static void number(JsonGenerator json, String field, double value) throws IOException {
        json.writeFieldName(field);
        number(json, value);
    }

    public static void number(JsonGenerator json, String field, OptionalDouble value) throws IOException {
        number(json, field, value.orElse(Double.NaN));
    }

    public static void strings(JsonGenerator json, String field, List<String> values) throws IOException {
        json.writeArrayFieldStart(field);
        for (String value : values) {
            json.writeString(value);
        }
        json.writeEndArray();
    }
}
