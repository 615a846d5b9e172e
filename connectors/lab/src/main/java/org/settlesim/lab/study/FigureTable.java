package org.settlesim.lab.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.settlesim.report.internal.document.Kind;
import org.settlesim.report.internal.document.Node;
import org.settlesim.report.internal.document.TextRenderer;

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
        return TextRenderer.render(node());
    }

    Node node() {
        Stream<Node> heads = IntStream.range(0, headings.size())
                .mapToObj(
                        i -> Kind.CELL.of(headings.get(i)).as(rows.get(0).get(i).numeric() ? "number" : ""));
        Stream<Node> body = rows.stream()
                .map(row -> Kind.ROW.of(IntStream.range(0, row.size()).mapToObj(i -> cell(row.get(i), i))));
        return Kind.TABLE.of(Kind.ROW.of(heads), body).named("Figures by " + headings.get(0));
    }

    /** Text pads the errors to one width, so that the values before them line up. */
    private Node cell(Cell cell, int column) {
        int widest = rows.stream()
                .mapToInt(row -> row.get(column).suffix().length())
                .max()
                .orElseThrow();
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
