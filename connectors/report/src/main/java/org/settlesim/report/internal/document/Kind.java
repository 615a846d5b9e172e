package org.settlesim.report.internal.document;

import java.util.List;
import java.util.stream.Stream;

/** What a node is, with the element that a page makes of it. */
public enum Kind {
    WORDS(""),
    /** Only holds its children together. */
    GROUP(""),
    /** A user's name, which may run from right to left. */
    NAME("bdi"),
    PHRASE("span"),
    STRONG("strong"),
    SMALL("small"),
    LINK("a"),
    TITLE("h1"),
    HEADING("h2"),
    SUBHEADING("h3"),
    PARAGRAPH("p"),
    LIST("ul"),
    STEPS("ol"),
    ITEM("li"),
    /** Holds a label and a value in turn. */
    FACTS("dl"),
    LABEL("dt"),
    VALUE("dd"),
    /** Its first row holds the headings, and the first cell of each other row names that row. */
    TABLE("table"),
    /** A child that is no cell is the content of one. The last cell of a short row takes the remaining columns. */
    ROW("tr"),
    CELL("td"),
    SECTION("section"),
    /** A section that a page shows as its summary until it is opened. */
    FOLD("details"),
    OPEN_FOLD("details"),
    SUMMARY("summary"),
    /** A box that narrows down the outputs. */
    FILTER("input"),
    /** Holds charts that a page lets the reader zoom together. */
    ZOOMED("div"),
    CHART("figure"),
    /** A small chart, with its content as the caption. */
    THUMBNAIL("figure"),
    /** In a table's cell, the part of a chart of rows that belongs to that row. */
    BARS("svg");

    final String tag;

    Kind(String tag) {
        this.tag = tag;
    }

    public Node of(Object... content) {
        return Node.of(this, content);
    }

    public Stream<Node> each(List<String> texts) {
        return texts.stream().map(this::of);
    }
}
