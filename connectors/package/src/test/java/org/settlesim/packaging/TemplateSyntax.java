package org.settlesim.packaging;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a template of the catalogue strictly, which the product need not do once this has. */
final class TemplateSyntax {
    private final String source;
    private final BitSet used = new BitSet();
    private int next;

    /** Escaped opening braces, whose closing ones need no escape. */
    private int openBraces;

    private TemplateSyntax(String source) {
        this.source = source;
    }

    /** Returns how many figures a template uses, and refuses one that is malformed or skips a figure. */
    static int figuresOf(String template) {
        TemplateSyntax syntax = new TemplateSyntax(template);
        syntax.text("\\z");
        if (syntax.used.cardinality() < syntax.used.length()) {
            throw new IllegalArgumentException("A figure is skipped: " + template);
        }
        return syntax.used.length();
    }

    private void text(String end) {
        while (!takes(end)) {
            if (takes("\\[([Gg]ive )?")) {
                remedy();
            } else if (takes("\\{(?=\\d)")) {
                figure();
            } else if (takes("`\\{")) {
                openBraces++;
            } else if (openBraces > 0 && takes("}")) {
                openBraces--;
            } else {
                expect("\\{unit}|`.|[^{}`]");
            }
        }
    }

    private void remedy() {
        if (takes("\\{(?=\\d)")) {
            figure();
        } else {
            expect("[a-z]+(-[a-z]+)*");
        }
        if (!takes("]")) {
            expect(" ");
            text("]");
        }
    }

    private void figure() {
        used.set(Integer.parseInt(expect("\\d+")));
        if (takes("\\?")) {
            text("\\|");
            text("}");
        } else if (takes("[#+]|:join=")) {
            text("}");
        } else {
            expect("(:(up|name|cell))?}");
        }
    }

    private boolean takes(String pattern) {
        Matcher matcher = Pattern.compile(pattern).matcher(source).region(next, source.length());
        boolean found = matcher.lookingAt();
        next = found ? matcher.end() : next;
        return found;
    }

    private String expect(String pattern) {
        int start = next;
        if (!takes(pattern)) {
            throw new IllegalArgumentException("Malformed after \"" + source.substring(0, next) + "\": " + source);
        }
        return source.substring(start, next);
    }
}
