package org.settlesim.lab.web;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.settlesim.report.internal.Json;

/** Writes maps, lists, arrays of doubles, strings and numbers as JSON. */
final class JsonTree {
    /** Text that is JSON already. */
    record Ready(String text) {}

    private JsonTree() {}

    static String of(@Nullable Object value) {
        return Json.of(json -> write(json, value));
    }

    private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value instanceof Map<?, ?> fields) {
            json.writeStartObject();
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                json.writeFieldName(String.valueOf(field.getKey()));
                write(json, field.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(json, item);
            }
            json.writeEndArray();
        } else if (value instanceof double[] numbers) {
            write(json, Arrays.stream(numbers).boxed().toList());
        } else if (value instanceof Ready ready) {
            json.writeRawValue(ready.text());
        } else if (value instanceof Double number) {
            Json.number(json, number);
        } else {
            json.writeObject(value instanceof Enum<?> constant ? constant.name() : value);
        }
    }
}
