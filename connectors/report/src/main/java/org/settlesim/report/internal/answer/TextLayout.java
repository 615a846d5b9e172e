package org.settlesim.report.internal.answer;

import java.util.List;
import org.settlesim.core.internal.text.ControlCharacters;

/** Headings, sentences and tables for a terminal, one sentence to a line so that it can be searched. */
final class TextLayout {
    private static final int WIDEST_COLUMN = 44;
    static final String INDENT = "  ";

    private final StringBuilder text = new StringBuilder();

    void table(List<List<String>> rows) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                int width = Math.min(
                        WIDEST_COLUMN,
                        ControlCharacters.escaped(row.get(column)).length());
                widths[column] = Math.max(widths[column], width);
            }
        }
        for (List<String> row : rows) {
            StringBuilder cells = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                cells.append(INDENT).append(padded(ControlCharacters.escaped(row.get(column)), widths[column]));
            }
            line(cells.toString().stripTrailing());
        }
    }

    static String padded(String cell, int width) {
        return cell + " ".repeat(Math.max(0, width - cell.length()));
    }

    void section(String heading, List<String> sentences) {
        if (!sentences.isEmpty()) {
            heading(heading);
            indented(sentences);
        }
    }

    void heading(String heading) {
        text.append('\n');
        line(heading);
    }

    void indented(List<String> sentences) {
        for (String sentence : sentences) {
            line(INDENT + sentence);
        }
    }

    /** Every line passes through here, so nothing from a user's file can act on the terminal. */
    void line(String line) {
        text.append(ControlCharacters.escaped(line)).append('\n');
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
