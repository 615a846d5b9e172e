package org.settlesim.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import org.settlesim.cli.internal.terminal.Flags;
import org.settlesim.core.methods.MethodEntry;
import org.settlesim.core.methods.Methods;
import org.settlesim.report.internal.Json;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "methods", description = "Lists the warm-up methods that --method takes, with their parameters.")
final class MethodsCommand extends Subcommand {
    @Option(names = "--json", description = "Write JSON instead of text.")
    private boolean json;

    @Override
    int run(CommandLine line) {
        PrintWriter out = line.getOut();
        if (json) {
            Json.Body list = Json.body(Methods.list().stream().map(MethodsCommand::fields));
            out.println(Json.of(generator -> list.writeTo(generator.useDefaultPrettyPrinter())));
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

    private static Json.Fields fields(MethodEntry entry) {
        return Json.object("name", entry.name())
                .with("surveyIds", entry.surveyIds())
                .with("available", entry.isAvailable())
                .withIf(
                        entry.codedReason().isPresent(),
                        "reason",
                        entry.codedReason().map(Flags::printable))
                .with("family", entry.family())
                .with("description", Flags.printable(entry.codedDescription()))
                .with(
                        "parameters",
                        entry.parameters().entrySet().stream()
                                .map(parameter -> Json.object("name", parameter.getKey())
                                        .with(
                                                "required",
                                                entry.requiredParameters().contains(parameter.getKey()))
                                        .with("description", parameter.getValue())));
    }
}
