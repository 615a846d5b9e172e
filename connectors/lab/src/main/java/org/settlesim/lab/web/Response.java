package org.settlesim.lab.web;

import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** The answer to a request. Its body is written as it is made, since trimmed data can be large. */
record Response(String type, Body body) {
    interface Body {
        void writeTo(Writer out) throws IOException;
    }

    static Response of(String type, String text) {
        return new Response(type, out -> out.write(text));
    }

    static Response json(@Nullable Object value) {
        return of("application/json", JsonTree.of(value));
    }
}
