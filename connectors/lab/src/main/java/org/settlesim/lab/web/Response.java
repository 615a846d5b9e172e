package org.settlesim.lab.web;

import java.io.IOException;
import java.io.Writer;
import org.settlesim.report.internal.CsvCells;
import org.settlesim.report.internal.Json;

/** The answer to a request. Its body is written as it is made, since trimmed data can be large. */
record Response(String type, Body body) {
    interface Body {
        void writeTo(Writer out) throws IOException;
    }

    static Response of(String type, String text) {
        return new Response(type, out -> out.write(text));
    }

    /** Returns a table of results as a file for Excel. */
    static Response table(String csv) {
        return of("text/csv", CsvCells.byteOrderMark(csv) + csv);
    }

    static Response json(Object value) {
        return of("application/json", Json.of(Json.body(value)));
    }
}
