package org.settlesim.lab.study;

import java.util.ArrayList;
import java.util.List;
import org.settlesim.report.internal.Html;

/** Headings and cells, which the text and the page both show. */
final class FigureTable {
    private final List<String> headings;
    private final List<List<Cell>> rows = new ArrayList<>();

    FigureTable(List<String> headings) {
        this.headings = headings;
    }

    void add(List<Cell> row) {
        rows.add(row);
    }

    String text() {
        StringBuilder[] lines = new StringBuilder[rows.size() + 1];
        for (int i = 0; i < lines.length; i++) {
            lines[i] = new StringBuilder();
        }
        for (int column = 0; column < headings.size(); column++) {
            List<String> texts = texts(column);
            int width = texts.stream().mapToInt(String::length).max().orElseThrow();
            for (int i = 0; i < lines.length; i++) {
                String gap = " ".repeat(width - texts.get(i).length());
                lines[i].append(isNumeric(column) ? gap + texts.get(i) : texts.get(i) + gap)
                        .append("  ");
            }
        }
        StringBuilder text = new StringBuilder();
        for (StringBuilder line : lines) {
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    /** Pads the errors to one width, so that the values before them line up. */
    private List<String> texts(int column) {
        int widest = rows.stream()
                .mapToInt(row -> row.get(column).suffix().length())
                .max()
                .orElse(0);
        List<String> texts = new ArrayList<>(List.of(headings.get(column)));
        for (List<Cell> row : rows) {
            Cell cell = row.get(column);
            texts.add(cell.value()
                    + cell.suffix()
                    + " ".repeat(widest - cell.suffix().length()));
        }
        return texts;
    }

    String html() {
        StringBuilder html = new StringBuilder("<div class=\"scroll\"><table><thead><tr>");
        for (int column = 0; column < headings.size(); column++) {
            html.append(isNumeric(column) ? "<th class=\"number\">" : "<th>")
                    .append(Html.escape(headings.get(column)))
                    .append("</th>");
        }
        html.append("</tr></thead><tbody>\n");
        for (List<Cell> row : rows) {
            html.append("<tr>");
            row.forEach(cell -> html.append(cell.html()));
            html.append("</tr>\n");
        }
        return html.append("</tbody></table></div>\n").toString();
    }

    private boolean isNumeric(int column) {
        return !rows.isEmpty() && rows.get(0).get(column).numeric();
    }

    /** A marked cell falls short. The error is empty where there is none. */
    record Cell(String value, String error, boolean numeric, boolean marked) {
        private static final int DIGITS_WITHOUT_ERROR = 5;

        static Cell words(String text) {
            return new Cell(text, "", false, false);
        }

        static Cell number(String digits) {
            return new Cell(digits, "", true, false);
        }

        /** Shows as many digits as the error supports. */
        static Cell of(Statistic estimate) {
            if (!estimate.exists()) {
                return number("-");
            }
            // An error this small is rounding in the arithmetic, not sampling.
            if (!(estimate.error() > 1e-9 * Math.max(1, Math.abs(estimate.value())))) {
                return number(Numbers.significant(estimate.value(), DIGITS_WITHOUT_ERROR));
            }
            int decimals = Numbers.decimalsFor(estimate.error());
            return new Cell(
                    Numbers.fixed(estimate.value(), decimals), Numbers.fixed(estimate.error(), decimals), true, false);
        }

        Cell markedIf(boolean fallsShort) {
            return new Cell(value, error, numeric, fallsShort);
        }

        private String suffix() {
            return (error.isEmpty() ? "" : " (" + error + ")") + (marked ? "*" : "");
        }

        private String html() {
            String classes = ((numeric ? "number" : "") + (marked ? " short" : "")).strip();
            return (classes.isEmpty() ? "<td>" : "<td class=\"" + classes + "\">") + Html.escape(value)
                    + (error.isEmpty() ? "" : " <small>±" + error + "</small>") + "</td>";
        }
    }
}
