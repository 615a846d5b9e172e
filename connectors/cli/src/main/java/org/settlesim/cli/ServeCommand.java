package org.settlesim.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.settlesim.cli.internal.doctor.JavaCheck;
import org.settlesim.cli.internal.terminal.Flags;
import org.settlesim.core.Analyzer;
import org.settlesim.core.internal.text.ControlCharacters;
import org.settlesim.lab.web.Lab;
import org.settlesim.lab.web.WatchedFolder;
import org.settlesim.watch.Update;
import org.settlesim.watch.Watch;
import org.settlesim.watch.Watcher;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        description = "Serves the lab: a page on this computer where you drop in exports and drag the cut.",
        footer =
                "%nThe options from --value on say how to read the watched folder. The page has its own for dropped files.")
final class ServeCommand extends Subcommand {
    static final int USUAL_PORT = 8765;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port on 127.0.0.1: 8765 unless given, 0 for any free one.")
    private int port = USUAL_PORT;

    @Option(names = "--watch", paramLabel = "DIR", description = "Also show the exports in this folder, live.")
    private @Nullable Path watched;

    @Mixin(name = "reading")
    private ReadArguments reading = new ReadArguments();

    /** Serves until the process ends or the thread is interrupted. */
    @Override
    int run(CommandLine line) throws IOException {
        List<String> readArguments = readArguments(line);
        if (watched == null) {
            if (!readArguments.isEmpty()) {
                throw new Refusal(readArguments.get(0).split("=", 2)[0]
                        + " is for a folder given with --watch. For dropped files, set it on the page.");
            }
            return serve(null, line.getOut());
        }
        WatchedFolder folder = new WatchedFolder(watched, readArguments);
        Watch watch = watch(watched, folder, line.getErr());
        try (watch) {
            return serve(folder, line.getOut());
        }
    }

    private static List<String> readArguments(CommandLine line) {
        List<String> arguments = new ArrayList<>();
        for (OptionSpec option : Objects.requireNonNull(
                        line.getCommandSpec().mixins().get("reading"))
                .options()) {
            option.originalStringValues().forEach(value -> arguments.add(option.longestName() + "=" + value));
        }
        return arguments;
    }

    private Watch watch(Path path, WatchedFolder folder, PrintWriter err) {
        if (!Files.isDirectory(path)) {
            throw new Refusal("--watch: " + path + " is not a folder. Check the name, or make the folder first.");
        }
        // A given warm-up makes the watcher keep every value, which the page needs for its own methods and cuts.
        Watcher watcher =
                Watcher.of(path, reading.options(), Analyzer.defaults().withWarmup(0));
        try {
            return watcher.start(new Watcher.Listener() {
                @Override
                public void updated(Update update) {
                    pass(update, folder);
                }

                @Override
                public void warned(String message) {
                    err.println("settle: " + ControlCharacters.escapedLines(message));
                }
            });
        } catch (IOException e) {
            throw new Refusal("--watch: " + path + " cannot be read (" + e.getMessage() + "). Check its permissions.");
        }
    }

    private static void pass(Update update, WatchedFolder folder) {
        if (!update.isExport()) {
            folder.remove(update.name());
        } else if (update.results().isPresent()) {
            folder.show(update.name(), update.results().get());
        } else {
            folder.explain(
                    update.name(), update.note().map(Flags::printable).orElse(update.name() + " is being read."));
        }
    }

    static Lab start(int port, @Nullable WatchedFolder folder) throws IOException {
        if (!JavaCheck.has(JavaCheck.WEB_SERVER)) {
            throw new Refusal("This Java lacks its part jdk.httpserver, so the lab cannot start. " + JavaCheck.REMEDY);
        }
        return Lab.start(port, new PageOptions(), folder);
    }

    private int serve(@Nullable WatchedFolder folder, PrintWriter out) {
        if (port < 0 || port > 65_535) {
            throw new Refusal("--port: give a number from 1 to 65535, or 0 for any free port.");
        }
        try (Lab lab = start(port, folder)) {
            out.println("The lab is at " + lab.address());
            out.println("Open that in a browser on this computer. Press Ctrl+C to stop.");
            out.flush();
            new CountDownLatch(1).await();
        } catch (IOException e) {
            throw new Refusal("--port: port " + port + " cannot be used (" + e.getMessage()
                    + "). Stop the program that has it, or give another; --port 0 picks a free one.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return ExitStatus.SUCCESS;
    }
}
