package org.settlesim.core.methods;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.note.Note;

/** One line of the catalogue: what a method is called, what it does and what it takes. Immutable. */
public final class MethodEntry {

    private final String name;
    final Family family;
    private final Note description;
    private final List<Integer> surveyIds;
    final List<Parameter> parameters;
    private final Optional<Note> reason;

    private MethodEntry(
            String name,
            Family family,
            Note description,
            List<Integer> surveyIds,
            List<Parameter> parameters,
            Optional<Note> reason) {
        this.name = name;
        this.family = family;
        this.description = description;
        this.surveyIds = surveyIds;
        this.parameters = parameters;
        this.reason = reason;
    }

    static MethodEntry entry(String name, Family family, Note description, Integer... surveyIds) {
        return new MethodEntry(name, family, description, List.of(surveyIds), List.of(), Optional.empty());
    }

    MethodEntry taking(Parameter... taken) {
        return new MethodEntry(name, family, description, surveyIds, List.of(taken), reason);
    }

    /** Returns the method that follows this rule, with its parameters at their defaults. */
    NamedMethod by(Rule rule, Parameter... taken) {
        return new NamedMethod(taking(taken), rule, NamedMethod.USUAL_FEWEST_VALUES, MethodSettings.NONE);
    }

    MethodEntry unavailable(Note why) {
        return new MethodEntry(name, family, description, surveyIds, parameters, Optional.of(why));
    }

    /** Returns the name that {@link Methods#named} takes. */
    public String name() {
        return name;
    }

    /** Returns "general", "graphical", "heuristic", "statistical", "bias test" or "hybrid". */
    public String family() {
        return family.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Returns what the method does, in one line. */
    public String description() {
        return codedDescription().text();
    }

    /** Returns the {@link #description()} as a value. */
    public Note codedDescription() {
        return description;
    }

    /** Returns its numbers in the Warwick survey of warm-up methods; none if the survey does not have it. */
    public List<Integer> surveyIds() {
        return surveyIds;
    }

    /** Returns whether the method can be run; {@link #reason()} says why not. */
    public boolean isAvailable() {
        return reason.isEmpty();
    }

    /** Returns why the method is unavailable, if it is. */
    public Optional<String> reason() {
        return codedReason().map(Note::text);
    }

    /** Returns the {@link #reason()} as a value. */
    public Optional<Note> codedReason() {
        return reason;
    }

    /** Returns each parameter's key, with its meaning, range and default in words. */
    public Map<String, String> parameters() {
        Map<String, String> described = new LinkedHashMap<>();
        for (Parameter parameter : parameters) {
            described.put(parameter.key, parameter.describe());
        }
        return Collections.unmodifiableMap(described);
    }

    /** Returns the keys of the facts about the model without which the method cannot run. */
    public List<String> requiredParameters() {
        return Lists.map(Lists.filter(parameters, Parameter::isRequired), taken -> taken.key);
    }

    @Override
    public String toString() {
        return name;
    }
}
