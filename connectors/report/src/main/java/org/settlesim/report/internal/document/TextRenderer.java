package org.settlesim.report.internal.document;

import java.util.List;
import java.util.stream.Collectors;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.internal.text.ControlCharacters;
import org.settlesim.report.internal.document.Node.Medium;

/** Renders a document for a terminal, one sentence to a line so that it can be searched. */
public final class TextRenderer {
    private static final int WIDEST_COLUMN = 44;
    private static final int LABEL_WIDTH = 11;
    private static final String INDENT = "  ";

    private final StringBuilder text = new StringBuilder();

    private TextRenderer() {}

    public static String render(Node document) {
        TextRenderer renderer = new TextRenderer();
        renderer.block(document, "");
        return renderer.text.toString();
    }

    private void block(Node node, String indent) {
        switch (node.kind) {
            case HEADING:
            case SUBHEADING:
            case SUMMARY:
                line("\n" + words(node));
                break;
            case TITLE:
                line(words(node));
                break;
            case PARAGRAPH:
            case ITEM:
                line(words(node).isEmpty() ? "" : indent + words(node));
                break;
            case FACTS:
                facts(node.children(Medium.TEXT), indent);
                break;
            case TABLE:
                table(node.children(Medium.TEXT), indent);
                break;
            default:
                node.children(Medium.TEXT).forEach(child -> block(child, node.kind == Kind.GROUP ? indent : INDENT));
        }
    }

    /** All words pass through here, so nothing from a user's file can act on the terminal. */
    private static String words(Node node) {
        return node.kind == Kind.WORDS
                ? ControlCharacters.escaped(node.text)
                : node.children(Medium.TEXT).stream().map(TextRenderer::words).collect(Collectors.joining());
    }

    private void facts(List<Node> facts, String indent) {
        int width = facts.stream()
                .filter(node -> node.kind == Kind.LABEL)
                .mapToInt(label -> words(label).length() + 2)
                .reduce(LABEL_WIDTH, Math::max);
        for (int i = 0; i < facts.size(); i += 2) {
            line(indent + padded(facts.get(i), width) + words(facts.get(i + 1)));
        }
    }

    private void table(List<Node> rows, String indent) {
        List<List<Node>> cells = Lists.map(rows, row -> row.children(Medium.TEXT));
        int[] widths = new int[cells.get(0).size()];
        for (List<Node> row : cells) {
            for (int column = 0; column < widths.length; column++) {
                int width = words(row.get(column)).length();
                widths[column] = Math.max(widths[column], Math.min(WIDEST_COLUMN, width));
            }
        }
        // Headings alone say nothing.
        for (List<Node> row : cells.subList(0, cells.size() > 1 ? cells.size() : 0)) {
            StringBuilder line = new StringBuilder(indent);
            for (int column = 0; column < widths.length; column++) {
                line.append(padded(row.get(column), widths[column])).append(INDENT);
            }
            line(line.toString().stripTrailing());
        }
    }

    private static String padded(Node cell, int width) {
        String words = words(cell);
        String gap = " ".repeat(Math.max(0, width - words.length()));
        return cell.role.startsWith("number") ? gap + words : words + gap;
    }

    private void line(String line) {
        text.append(line).append('\n');
    }
}
