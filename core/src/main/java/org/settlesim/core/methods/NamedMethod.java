package org.settlesim.core.methods;

import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.Chart;
import org.settlesim.core.Detail;
import org.settlesim.core.Ensemble;
import org.settlesim.core.Finding;
import org.settlesim.core.WarmupMethod;
import org.settlesim.core.internal.catalogue.Notes;

/** A rule with its settings. It answers for every rule where the data are constant or too few. */
final class NamedMethod implements WarmupMethod, Serializable {
    static final int USUAL_FEWEST_VALUES = 20;

    private static final long serialVersionUID = 1;

    final MethodEntry entry;
    private final Rule rule;
    private final int fewestValues;
    private final MethodSettings settings;

    NamedMethod(MethodEntry entry, Rule rule, int fewestValues, MethodSettings settings) {
        this.entry = entry;
        this.rule = rule;
        this.fewestValues = fewestValues;
        this.settings = settings;
    }

    NamedMethod needing(int values) {
        return new NamedMethod(entry, rule, values, settings);
    }

    /** Returns a copy with the parameters that follow the colon in a name. */
    NamedMethod with(String parameters) {
        return new NamedMethod(
                entry, rule, fewestValues, MethodSettings.parse(entry.name(), entry.parameters, parameters));
    }

    @Override
    public String name() {
        return entry.name().concat(settings.suffix());
    }

    @Override
    public Detail detail() {
        return rule.detail();
    }

    @Override
    public Finding find(Ensemble data) {
        if (data.length() < fewestValues) {
            return Refusals.tooFew(fewestValues);
        }
        // A rule that works from facts about the model gives the same cut whatever the data.
        if (entry.requiredParameters().isEmpty() && Steps.averageOf(data).isConstant()) {
            return Finding.cutAt(0);
        }
        Finding found = rule.find(data, settings);
        return found.cut() > 0 && found.cut() > data.length() - 2
                ? Refusals.outright(found.codedRefusal().orElse(Notes.of("method-deletes-all")))
                : found;
    }

    @Override
    public Finding check(Ensemble data, int cut) {
        return rule.check(data, cut, settings);
    }

    @Override
    public Optional<Chart> chart(Ensemble data) {
        if (data.length() < 2) {
            return Optional.empty();
        }
        return rule.chart(data, settings).map(chart -> {
            if (chart.cut().isPresent()) {
                return chart;
            }
            Finding found = find(data);
            return found.codedRefusal().isPresent() ? chart : chart.withCut(found.cut());
        });
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NamedMethod && name().equals(((NamedMethod) other).name());
    }

    @Override
    public int hashCode() {
        return name().hashCode();
    }

    @Override
    public String toString() {
        return name();
    }

    private Object writeReplace() {
        return new SavedMethod(name());
    }
}
