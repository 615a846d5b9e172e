package org.settlesim.report.internal.answer;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.settlesim.core.Chart;
import org.settlesim.report.internal.Json;

/** The main line of a chart, thinned and without the digits that no zoom could show. */
final class LineData {
    private static final double STEPS_IN_SPREAD = 1e3;
    private static final double STEPS_IN_GAP = 10;

    /** Powers of ten up to this are exact doubles. */
    private static final int MOST_DECIMALS = 22;

    private static final double GREATEST_EXACT_WHOLE = 1e15;

    private final double[] x;
    private final double[] y;
    private final int[] kept;

    LineData(Chart chart, int mostPoints) {
        this.x = chart.x();
        this.y = chart.line(chart.lineNames().get(0));
        this.kept = Thinning.indices(y, mostPoints);
    }

    int points() {
        return y.length;
    }

    boolean isThinned() {
        return kept.length < y.length;
    }

    void writeTo(JsonGenerator json, String name) throws IOException {
        json.writeFieldName("x");
        write(json, x, (x[x.length - 1] - x[0]) / x.length / STEPS_IN_GAP);
        json.writeArrayFieldStart("lines");
        json.writeStartObject();
        json.writeStringField("name", name);
        json.writeFieldName("y");
        write(json, y, settledSpread() / STEPS_IN_SPREAD);
        json.writeEndObject();
        json.writeEndArray();
    }

    /** The lesser range of the two halves, so that a wild start or end does not flatten the rest. */
    private double settledSpread() {
        return Math.min(range(0, y.length / 2), range(y.length / 2, y.length));
    }

    private double range(int from, int to) {
        double low = y[from];
        double high = y[from];
        for (int i = from; i < to; i++) {
            low = Math.min(low, y[i]);
            high = Math.max(high, y[i]);
        }
        return high - low;
    }

    private void write(JsonGenerator json, double[] values, double resolution) throws IOException {
        // A digit more than the resolution asks, since the readout shows single values.
        double decimals = Math.max(0, 1 + Math.ceil(-Math.log10(resolution)));
        double scale = decimals <= MOST_DECIMALS ? Math.pow(10, decimals) : Double.NaN;
        json.writeStartArray();
        for (int index : kept) {
            double scaled = values[index] * scale;
            // Small values keep their digits: they matter on a logarithmic axis.
            boolean rounds = Math.abs(scaled) < GREATEST_EXACT_WHOLE && Math.abs(scaled) >= STEPS_IN_GAP;
            double value = rounds ? Math.rint(scaled) / scale : values[index];
            if (value == Math.rint(value) && Math.abs(value) < GREATEST_EXACT_WHOLE) {
                json.writeNumber((long) value);
            } else {
                Json.number(json, value);
            }
        }
        json.writeEndArray();
    }
}
