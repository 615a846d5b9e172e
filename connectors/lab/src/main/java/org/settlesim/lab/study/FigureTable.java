package org.settlesim.lab.study;

import java.util.List;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.report.internal.document.Kind;
import org.settlesim.report.internal.document.Node;
import org.settlesim.report.internal.document.TextRenderer;

/** Headings and cells, which the text and the page both show. */
record FigureTable(List<String> headings, List<List<Cell>> rows) {
    String text() {
        return TextRenderer.render(node());
    }

    Node node() {
        List<Node> heads = Lists.generate(
                headings.size(),
                i -> Kind.CELL.of(headings.get(i)).as(rows.get(0).get(i).numeric() ? "number" : ""));
        List<Node> body = Lists.map(rows, row -> Kind.ROW.of(Lists.generate(row.size(), i -> cell(row.get(i), i))));
        return Kind.TABLE.of(Kind.ROW.of(heads), body).named("Figures by " + headings.get(0));
    }

    /** Text pads the errors to one width, so that the values before them line up. */
    private Node cell(Cell cell, int column) {
        int widest = (int) Lists.max(rows, row -> row.get(column).suffix().length());
        Node suffix =
                Node.inText(cell.suffix() + " ".repeat(widest - cell.suffix().length()));
        Node error = Node.when(!cell.error().isEmpty(), " ", Kind.SMALL.of("±" + cell.error()));
        return Kind.CELL
                .of(cell.value(), suffix, Node.onPage(error))
                .as(((cell.numeric() ? "number" : "") + (cell.marked() ? " short" : "")).strip());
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
    }
}
