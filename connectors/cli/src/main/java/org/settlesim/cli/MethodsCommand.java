package org.settlesim.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.settlesim.cli.internal.terminal.Flags;
import org.settlesim.core.methods.MethodEntry;
import org.settlesim.core.methods.Methods;
import org.settlesim.report.internal.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "methods", description = "Lists the warm-up methods that --method takes, with their parameters.")
final class MethodsCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    @Option(names = "--json", description = "Write JSON instead of text.")
    private boolean json;

    @Override
    public Integer call() {
        PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
        if (json) {
            writeJson(Methods.list(), out);
        } else {
            writeText(Methods.list(), out);
        }
        return ExitStatus.SUCCESS;
    }

    private static void writeText(List<MethodEntry> entries, PrintWriter out) {
        String family = "";
        for (MethodEntry entry : entries) {
            if (!entry.family().equals(family)) {
                family = entry.family();
                out.println(Character.toUpperCase(family.charAt(0)) + family.substring(1) + " methods");
                out.println();
            }
            String ids = entry.surveyIds().stream().map(String::valueOf).collect(Collectors.joining(", "));
            out.println("  " + entry.name() + (ids.isEmpty() ? "" : "  [" + ids + "]"));
            out.println("      " + entry.codedDescription().text(Flags.TERMS));
            entry.codedReason().ifPresent(reason -> out.println("      Unavailable. " + reason.text(Flags.TERMS)));
            entry.parameters().forEach((key, meaning) -> out.println("      " + key + ": " + meaning));
            out.println();
        }
        out.println("Numbers in brackets are those of the Warwick survey of warm-up methods.");
        out.println("Parameters follow the name, as in: settle analyze FILE --method \"tocher:cycle=24,cycles=3\"");
        out.println("If in doubt, leave out --method; --compare-methods shows what the others would cut.");
    }

    private static void writeJson(List<MethodEntry> entries, PrintWriter out) {
        out.println(Json.of(json -> {
            json.useDefaultPrettyPrinter();
            json.writeStartArray();
            for (MethodEntry entry : entries) {
                writeEntry(entry, json);
            }
            json.writeEndArray();
        }));
    }

    private static void writeEntry(MethodEntry entry, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", entry.name());
        json.writeArrayFieldStart("surveyIds");
        for (int id : entry.surveyIds()) {
            json.writeNumber(id);
        }
        json.writeEndArray();
        json.writeBooleanField("available", entry.isAvailable());
        if (entry.codedReason().isPresent()) {
            json.writeStringField("reason", entry.codedReason().get().text(Flags.TERMS));
        }
        json.writeStringField("family", entry.family());
        json.writeStringField("description", entry.codedDescription().text(Flags.TERMS));
        json.writeArrayFieldStart("parameters");
        for (Map.Entry<String, String> parameter : entry.parameters().entrySet()) {
            json.writeStartObject();
            json.writeStringField("name", parameter.getKey());
            json.writeBooleanField("required", entry.requiredParameters().contains(parameter.getKey()));
            json.writeStringField("description", parameter.getValue());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
