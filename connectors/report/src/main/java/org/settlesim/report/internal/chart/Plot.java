package org.settlesim.report.internal.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.settlesim.core.internal.text.ControlCharacters;

/** A chart as data, which lays itself out on any {@link Canvas}: its words, then its body, then its legend. */
public abstract class Plot {
    /** A generous width for a character, since there is no font to measure. */
    static final double LETTER = 6.4;

    static final int LINE = 16;
    static final int MARGIN = 8;

    private static final int NARROW = 540;

    final String subject;
    final String title;
    final String help;
    final List<Guide> guides = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    final int width;

    /** @param subject what the chart is of, where its title does not say; otherwise empty */
    Plot(String subject, String title, String help, boolean wide) {
        this.subject = subject;
        this.title = title;
        this.help = help;
        this.width = wide ? 2 * NARROW : NARROW;
    }

    public final String heading() {
        return subject.isEmpty() ? title : subject + ": " + title;
    }

    public final boolean isWide() {
        return width > NARROW;
    }

    public final void add(Guide guide) {
        guides.add(guide);
    }

    public final void note(String sentence) {
        notes.add(sentence);
    }

    /** Draws the whole chart, and returns the height that it took. */
    public final int draw(Canvas canvas) {
        double top = write(canvas, Ink.QUIET, help, write(canvas, Ink.TITLE, heading(), 0));
        double bottom = drawLegend(canvas, drawBody(canvas, top + MARGIN));
        return (int) write(canvas, Ink.QUIET, String.join(" ", notes), bottom) + MARGIN;
    }

    /** Draws from this height down, and returns where it ended. */
    abstract double drawBody(Canvas canvas, double top);

    abstract Stream<Guide> legend();

    private double drawLegend(Canvas canvas, double top) {
        Map<String, Guide> keys = new LinkedHashMap<>();
        legend().filter(key -> !key.name.isEmpty()).forEachOrdered(key -> keys.putIfAbsent(key.name, key));
        double x = width;
        double y = top;
        for (Guide key : keys.values()) {
            double length = 40 + LETTER * key.name.length();
            if (x + length > width) {
                x = MARGIN;
                y += LINE + 2;
            }
            if (key.isDot()) {
                canvas.dot(key.ink, x + 8, y - 4, "");
            } else if (key.ink.width == 0) {
                canvas.box(key.ink, x, y - 9, x + 16, y + 1);
            } else if (key.shape == Guide.Shape.UPRIGHT) {
                canvas.line(key.ink, x + 12, y - 11, x + 12, y + 3);
            } else {
                canvas.line(key.ink, x, y - 4, x + 16, y - 4);
            }
            canvas.text(Ink.TEXT, x + 22, y, -1, key.name);
            x += length;
        }
        return y;
    }

    final double write(Canvas canvas, Ink ink, String words, double top) {
        double y = top;
        for (String line : wrapped(words, (int) ((width - 2 * MARGIN) / (ink == Ink.TITLE ? 8 : LETTER)))) {
            y += LINE;
            canvas.text(ink, MARGIN, y, -1, line);
        }
        return y;
    }

    /** Breaks text into lines of at most this many characters, between words where it can. */
    public static List<String> wrapped(String words, int characters) {
        List<String> lines = new ArrayList<>();
        String rest = ControlCharacters.escaped(words);
        while (!rest.isEmpty()) {
            int most = rest.offsetByCodePoints(0, Math.min(characters, rest.codePointCount(0, rest.length())));
            int space = most == rest.length() ? -1 : rest.lastIndexOf(' ', most);
            lines.add(rest.substring(0, space > 0 ? space : most));
            rest = rest.substring(space > 0 ? space + 1 : most);
        }
        return lines;
    }
}
