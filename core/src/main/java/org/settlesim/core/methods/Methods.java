package org.settlesim.core.methods;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.settlesim.core.Analyzer;
import org.settlesim.core.WarmupMethod;

/**
 * Every warm-up method, by name. Parameters go in the name, as in {@code welch:window=50}.
 *
 * <pre>{@code
 * Analyzer.defaults().withMethod(Methods.named("spc")).analyze(series);
 * }</pre>
 */
public final class Methods {
    private Methods() {}

    /**
     * Returns the method with this name, in any letter case. Its own {@code name()} finds it again.
     *
     * @throws IllegalArgumentException with a message for the user, if there is no such method, it is unavailable, or a
     *     parameter is wrong or missing
     */
    public static WarmupMethod named(String name) {
        Objects.requireNonNull(name, "name");
        String text = name.strip().toLowerCase(Locale.ROOT);
        // The default must not pay for loading the catalogue.
        if (text.equals("auto")) {
            return Analyzer.defaults().method();
        }
        int colon = text.indexOf(':');
        String base = colon < 0 ? text : text.substring(0, colon).strip();
        String parameters = colon < 0 ? "" : text.substring(colon + 1);
        if (base.equals("auto")) {
            MethodSettings.parse(base, List.of(), parameters);
            return Analyzer.defaults().method();
        }
        if (base.equals("mser") || (base.startsWith("mser-") && !base.equals(MserLlm2.NAME))) {
            return MserNames.parse(base, parameters);
        }
        return Catalogue.ruleNamed(base).with(parameters);
    }

    /** Returns every available method that needs no facts about the model, with its defaults and {@code auto} first. */
    public static List<WarmupMethod> forComparison() {
        return list().stream()
                .filter(entry ->
                        entry.isAvailable() && entry.requiredParameters().isEmpty())
                .map(entry -> named(entry.name()))
                .collect(Collectors.toUnmodifiableList());
    }

    /** Returns the catalogue, family by family, unavailable methods included. */
    public static List<MethodEntry> list() {
        return Catalogue.entries();
    }
}
