package org.settlesim.report.internal.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.settlesim.report.internal.chart.Plot;

/**
 * A part of a document. Immutable, so one node may stand in two places. Wherever content is taken, it is strings,
 * nodes, or collections, streams or optionals of those.
 */
public final class Node {
    /** Where a node is shown. A terminal has no folds, links or charts, and a page leads with what to do. */
    public enum Medium {
        TEXT,
        PAGE
    }

    final Kind kind;
    String text = "";
    String role = "";
    String name = "";
    private final Supplier<List<Node>> content;
    private @Nullable Medium only;
    private @Nullable Plot plot;

    private Node(Kind kind, Supplier<List<Node>> content) {
        this.kind = kind;
        this.content = content;
    }

    static Node of(Kind kind, Object... content) {
        List<Node> nodes = new ArrayList<>();
        collect(Arrays.asList(content), nodes);
        return new Node(kind, () -> nodes);
    }

    private static void collect(Object content, List<Node> nodes) {
        if (content instanceof String) {
            Node words = new Node(Kind.WORDS, List::of);
            words.text = (String) content;
            nodes.add(words);
        } else if (content instanceof Node) {
            nodes.add((Node) content);
        } else if (content instanceof Optional<?>) {
            ((Optional<?>) content).ifPresent(item -> collect(item, nodes));
        } else {
            Stream<?> items = content instanceof Stream<?> ? (Stream<?>) content : ((Collection<?>) content).stream();
            items.forEachOrdered(item -> collect(item, nodes));
        }
    }

    public static Node inText(Object... content) {
        return of(Kind.GROUP, content).onlyIn(Medium.TEXT);
    }

    public static Node onPage(Object... content) {
        return of(Kind.GROUP, content).onlyIn(Medium.PAGE);
    }

    /** Returns content for a page that is made only as it is shown, so that text never pays for charts. */
    public static Node detail(Supplier<Object> content) {
        return new Node(Kind.GROUP, () -> List.of(of(Kind.GROUP, content.get()))).onlyIn(Medium.PAGE);
    }

    /** Returns the content if it is wanted, and otherwise nothing. */
    public static Node when(boolean wanted, Object... content) {
        return wanted ? of(Kind.GROUP, content) : of(Kind.GROUP);
    }

    /** Returns sentences under a heading, or nothing if there are none. */
    public static Node section(String heading, List<String> sentences) {
        return when(!sentences.isEmpty(), of(Kind.SECTION, of(Kind.HEADING, heading), Kind.PARAGRAPH.each(sentences)));
    }

    public static Node facts(List<Map.Entry<String, String>> facts) {
        return of(
                Kind.FACTS,
                facts.stream().map(fact -> List.of(of(Kind.LABEL, fact.getKey()), of(Kind.VALUE, fact.getValue()))));
    }

    public static Node list(List<String> sentences) {
        return of(Kind.LIST, Kind.ITEM.each(sentences));
    }

    public static Node aside(String sentence) {
        return of(Kind.PARAGRAPH, sentence).as("quiet");
    }

    private Node copy() {
        Node copy = new Node(kind, content);
        copy.role = role;
        copy.name = name;
        copy.only = only;
        copy.plot = plot;
        return copy;
    }

    /** Gives it a role, such as "quiet" or a verdict, which a page's styles know as a class. */
    public Node as(String newRole) {
        Node copy = copy();
        copy.role = newRole;
        return copy;
    }

    /** Gives a section its anchor, a link its target, a table its label or a cell its tip. */
    public Node named(String newName) {
        Node copy = copy();
        copy.name = newName;
        return copy;
    }

    public Node showing(Plot chart) {
        Node copy = copy();
        copy.plot = chart;
        return copy;
    }

    private Node onlyIn(Medium medium) {
        only = medium;
        return this;
    }

    Plot plot() {
        return Objects.requireNonNull(plot);
    }

    /** Returns the children that this medium shows, with groups opened up. */
    List<Node> children(Medium medium) {
        List<Node> shown = new ArrayList<>();
        for (Node child : content.get()) {
            if (child.only == null || child.only == medium) {
                shown.addAll(child.kind == Kind.GROUP ? child.children(medium) : List.of(child));
            }
        }
        return shown;
    }

    /** Returns every chart below this node, in order. */
    public Stream<Plot> plots() {
        return plot != null
                ? Stream.of(plot)
                : children(Medium.PAGE).stream().flatMap(Node::plots).distinct();
    }
}
