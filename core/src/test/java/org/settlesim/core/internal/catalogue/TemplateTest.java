package org.settlesim.core.internal.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.settlesim.core.note.Terms;

class TemplateTest {
    private static final Terms FLAGS = Terms.of("give", (option, value) -> ("--" + option + " " + value).strip());
    private static final Terms PAGE = Terms.of("choose", (option, value) -> value.isEmpty() ? "the menu" : value);

    private static String fill(Terms terms, String template, Object... figures) {
        return new Template(template, List.of(figures), terms).fill();
    }

    @Test
    void wordsFiguresByTheirType() {
        assertThat(fill(FLAGS, "{0}, {1}; {2}", 1234567L, 0.123456, List.of("a", Notes.verbatim("b"), 3)))
                .isEqualTo("1234567, 0.123; a, b and 3");
        assertThat(fill(FLAGS, "{0:name} {1:cell} {2:join=; }", List.of("a", "b"), "x\u0007y", List.of(1, 2)))
                .isEqualTo("\"a\" and \"b\" \"x\\u0007y\" 1; 2");
    }

    @Test
    void agreesInNumber() {
        String template = "{0#row} {0?is|are {0} times} read{1+, but not {1:name}}.";
        assertThat(fill(FLAGS, template, 1, List.of())).isEqualTo("1 row is read.");
        assertThat(fill(FLAGS, template, 2, List.of("x"))).isEqualTo("2 rows are 2 times read, but not \"x\".");
    }

    @Test
    void givesTheRemedyInTheReadersTerms() {
        String template = "[Give time {0}], or [time none]. [split-by] parts them.";
        assertThat(fill(FLAGS, template, 3)).isEqualTo("Give --time 3, or --time none. --split-by parts them.");
        assertThat(fill(PAGE, template, 3)).isEqualTo("Choose 3, or none. The menu parts them.");
        assertThat(fill(Terms.java(), template, 3))
                .isEqualTo("Use withTime(3), or withTime(none). withSplitBy parts them.");
    }

    @Test
    void namesTheClocksUnitButLeavesUsersTextAlone() {
        assertThat(fill(FLAGS.withTimeUnit("hours"), "`{{0}} lasts 2 {unit}", "time units {1} [time]"))
                .isEqualTo("{time units {1} [time]} lasts 2 hours");
    }
}
