package org.settlesim.core.methods;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.settlesim.core.internal.math.Lists;
import org.settlesim.core.internal.text.Wording;

/** The parameters given in a method's name, after the colon: {@code key=value,key=value}. */
final class MethodSettings {
    static final MethodSettings NONE = new MethodSettings(Map.of());

    private final Map<String, Double> given;

    private MethodSettings(Map<String, Double> given) {
        this.given = given;
    }

    static MethodSettings parse(String method, List<Parameter> declared, String text) {
        Map<String, Double> given = new TreeMap<>();
        for (String pair : text.isBlank() ? new String[0] : text.split(",", -1)) {
            int equals = pair.indexOf('=');
            if (equals < 0 && !declared.isEmpty()) {
                throw problem(
                        method,
                        "\"" + pair.strip() + "\" is not key=value. Write " + method + ":"
                                + declared.get(0).key
                                + "=NUMBER, with a decimal point, and commas only between parameters.");
            }
            Parameter parameter = lookUp(
                    method, declared, pair.substring(0, Math.max(0, equals)).strip());
            double value = number(method, parameter, pair.substring(equals + 1).strip());
            if (given.put(parameter.key, value) != null) {
                throw problem(method, parameter.key + " is given twice. Give it once.");
            }
        }
        for (Parameter parameter : declared) {
            if (parameter.isRequired() && !given.containsKey(parameter.key)) {
                String form = declared.stream()
                        .filter(Parameter::isRequired)
                        .map(one -> one.key + "=NUMBER")
                        .collect(Collectors.joining(","));
                throw problem(
                        method,
                        "it needs " + parameter.key + ", " + parameter.describe() + ". Write " + method + ":" + form
                                + ".");
            }
        }
        return new MethodSettings(given);
    }

    private static Parameter lookUp(String method, List<Parameter> declared, String key) {
        for (Parameter parameter : declared) {
            if (parameter.key.equals(key)) {
                return parameter;
            }
        }
        throw problem(
                method,
                declared.isEmpty()
                        ? "it takes no parameters. Leave out the colon and what follows."
                        : "it has no parameter \"" + key + "\". It takes "
                                + String.join(", ", Lists.map(declared, taken -> taken.key)) + ".");
    }

    private static double number(String method, Parameter parameter, String text) {
        double value = text.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d+)?") ? Double.parseDouble(text) : Double.NaN;
        if (!parameter.allows(value)) {
            throw problem(method, parameter.key + " must be " + parameter.rangeInWords + ", but is \"" + text + "\".");
        }
        return value;
    }

    private static IllegalArgumentException problem(String method, String what) {
        return new IllegalArgumentException("Method \"" + method + "\": " + what);
    }

    /** Returns the value of a parameter that is required or has a fixed default. */
    double number(Parameter parameter) {
        Double value = given.get(parameter.key);
        return value == null ? parameter.fallback.orElseThrow() : value;
    }

    int whole(Parameter parameter) {
        return (int) number(parameter);
    }

    /** Returns the value of a parameter whose default depends on the data. */
    int whole(Parameter parameter, int otherwise) {
        return (int) number(parameter, otherwise);
    }

    double number(Parameter parameter, double otherwise) {
        return given.getOrDefault(parameter.key, otherwise);
    }

    /** Returns the text that {@link #parse} reads back, with its colon; nothing if no parameter was given. */
    String suffix() {
        List<String> pairs = Lists.map(given.entrySet(), one -> one.getKey() + "=" + Wording.exact(one.getValue()));
        return pairs.isEmpty() ? "" : ":" + String.join(",", pairs);
    }
}
