package org.settlesim.report.internal.chart;

import java.util.List;
import java.util.Locale;

/** How a part of a chart looks, in the colours of charts.css. Parts also differ in dash or fill, for grey print. */
public enum Ink {
    TITLE(0x1c2530, 1, 1),
    TEXT(0x1c2530, 1, 1),
    QUIET(0x566272, 1, 1),
    GRID(0xe9edf1, 1, 1),
    LINE(0x3577bd, 1, 1.25),
    UNSETTLED(0x8a4b00, 1, 1.25),
    CUT(0xd1541a, 1, 2),
    LEFT_OUT(0xe26e28, 0.15, 0),
    WARMUP(0x1c2530, 1, 2),
    MARK(0x6b2fa0, 1, 1.5),
    MEAN(0x0c4a2c, 1, 1.75),
    BAND(0x26a664, 0.25, 0),
    CENTRE(0x566272, 1, 1.25),
    LIMIT(0x566272, 0.35, 1),
    THRESHOLD(0x566272, 1, 1),
    FIRST(0xc2571a, 1, 2.5),
    SECOND(0x1b8a6b, 1, 2.5),
    THIRD(0x8a4fb8, 1, 2.5),
    FOURTH(0x9c7c00, 1, 2.5),
    LOWER(0x2468b0, 1, 3),
    HIGHER(0xc2571a, 1, 3),
    UNCLEAR(0x7d8896, 1, 3),
    FINE(0x17599c, 0.55, 0),
    SHORT(0xc8372d, 0.55, 0);

    final int rgb;
    final double opacity;
    final double width;

    Ink(int rgb, double opacity, double width) {
        this.rgb = rgb;
        this.opacity = opacity;
        this.width = width;
    }

    /** Returns the ink of one of several figures on a curve. */
    public static Ink ofFigure(int index) {
        return List.of(FIRST, SECOND, THIRD, FOURTH).get(index % 4);
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean isDashed() {
        return this == MARK || this == THRESHOLD;
    }

    boolean isHollow() {
        return this == UNCLEAR;
    }
}
