package org.settlesim.core.internal.comparison;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.note.Note;

/** Names whose numbers are spelled in several ways. They stay apart, since 1.10 may be the tenth after 1.1. */
public final class ScenarioNames {
    /** Before three digits, a comma may mark thousands. */
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=[0-9]),(?![0-9]{3}\\b)(?=[0-9]++(?!\\.))");

    private static final Pattern LAST_ZEROS = Pattern.compile("(?<=[0-9])(?:\\.0+|(\\.[0-9]*[1-9])0+)(?![0-9.])");

    private ScenarioNames() {}

    /** Returns the only name that the user can have meant, or else what was typed. */
    public static String meantBy(String typed, List<String> names) {
        for (UnaryOperator<String> form :
                List.<UnaryOperator<String>>of(name -> name, ScenarioNames::withPoint, ScenarioNames::shortest)) {
            List<String> alike = Lists.filter(names, name -> form.apply(name).equals(form.apply(typed)));
            if (alike.size() == 1) {
                return alike.get(0);
            }
        }
        return typed;
    }

    public static List<Note> notesOnSpelling(List<String> names) {
        return names.stream()
                .collect(Collectors.groupingBy(ScenarioNames::shortest, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(alike -> alike.size() > 1)
                .map(alike -> Notes.of("spellings-kept-apart", alike))
                .collect(Collectors.toList());
    }

    private static String withPoint(String name) {
        return DECIMAL_COMMA.matcher(name).replaceAll(".");
    }

    private static String shortest(String name) {
        return LAST_ZEROS.matcher(withPoint(name)).replaceAll("$1");
    }
}
