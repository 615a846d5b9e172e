package org.settlesim.core.internal.catalogue;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.settlesim.core.internal.text.Wording;
import org.settlesim.core.note.Note;
import org.settlesim.core.note.Terms;

/**
 * Fills an entry of the catalogue. A figure is never read as a template, so users' text stays text. MessageFormat has
 * no lists and no remedies, and its digits follow the locale.
 *
 * <pre>
 * {0}            a figure: a double to three digits, a note in words, a list as "a, b and c"
 * {0:up}         a double, rounded up
 * {0:name}       in quotes; of a list, the first few
 * {0:cell}       in quotes, as text from a file: shortened, with invisible characters spelled out
 * {0:join=; }    a whole list, with this between its items
 * {0#row}        "1 row" or "2 rows"
 * {0?is|are}     the first for 1, true or a list of one, and otherwise the second
 * {0+ and {0}}   only if the figure is not 0, false or empty
 * {unit}         the unit of the clock
 * [time]         an option, in the reader's terms
 * [time none]    the same with a value
 * [give time 3]  the same after the front end's verb
 * `              the next character as it is
 * </pre>
 */
final class Template {
    private static final String GIVE = "give ";

    private final String source;
    private final List<Object> figures;
    private final Terms terms;
    private int next;

    Template(String source, List<Object> figures, Terms terms) {
        this.source = source;
        this.figures = figures;
        this.terms = terms;
    }

    String fill() {
        return fillUntil("");
    }

    /** Stops after the first of these characters that is not nested. */
    private String fillUntil(String ends) {
        StringBuilder text = new StringBuilder();
        while (next < source.length()) {
            char c = source.charAt(next++);
            if (ends.indexOf(c) >= 0) {
                break;
            } else if (c == '{') {
                text.append(figure());
            } else if (c == '[') {
                text.append(remedy());
            } else {
                text.append(c == '`' ? source.charAt(next++) : c);
            }
        }
        return text.toString();
    }

    private String remedy() {
        boolean startsSentence = source.startsWith(". ", next - 3);
        boolean capital = startsSentence || source.charAt(next) == 'G';
        boolean hasVerb = source.regionMatches(true, next, GIVE, 0, GIVE.length());
        next += hasVerb ? GIVE.length() : 0;
        String option = fillUntil(" ]");
        String value = source.charAt(next - 1) == ' ' ? fillUntil("]") : "";
        String words = (hasVerb ? terms.verb() + " " : "") + terms.spell(option, value);
        // The name of a method or a flag keeps its case.
        boolean isPhrase = words.matches("(?s)[a-z]+ .*");
        return capital && isPhrase ? Character.toUpperCase(words.charAt(0)) + words.substring(1) : words;
    }

    private String figure() {
        String index = fillUntil("}:#?+");
        if (index.equals("unit")) {
            return terms.timeUnit();
        }
        Object figure = figures.get(Integer.parseInt(index));
        switch (source.charAt(next - 1)) {
            case ':':
                return styled(figure, fillUntil("}"));
            case '#':
                return Wording.count(amount(figure), fillUntil("}"));
            case '?':
                String one = fillUntil("|");
                String other = fillUntil("}");
                return amount(figure) == 1 ? one : other;
            case '+':
                String optional = fillUntil("}");
                return amount(figure) == 0 ? "" : optional;
            default:
                return figure instanceof Collection<?> ? Wording.listed(items(figure, item -> item)) : plain(figure);
        }
    }

    private String styled(Object figure, String style) {
        switch (style) {
            case "up":
                return Wording.roundedUp((Double) figure);
            case "name":
                return Wording.quoted(items(figure, item -> item));
            case "cell":
                return Wording.listed(items(figure, Wording::excerpt));
            default:
                return String.join(style.substring("join=".length()), items(figure, item -> item));
        }
    }

    private List<String> items(Object figure, UnaryOperator<String> style) {
        Collection<?> all = figure instanceof Collection<?> ? (Collection<?>) figure : List.of(figure);
        return all.stream().map(this::plain).map(style).collect(Collectors.toList());
    }

    private String plain(Object figure) {
        if (figure instanceof Note) {
            return ((Note) figure).text(terms);
        }
        if (figure instanceof BigDecimal) {
            return Wording.plain((BigDecimal) figure);
        }
        return figure instanceof Double ? Wording.number((Double) figure) : figure.toString();
    }

    private static long amount(Object figure) {
        if (figure instanceof Collection<?>) {
            return ((Collection<?>) figure).size();
        }
        if (figure instanceof Number) {
            return ((Number) figure).longValue();
        }
        return figure.equals(false) || figure.equals("") ? 0 : 1;
    }
}
