package org.settlesim.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.settlesim.cli.internal.terminal.Browser;
import picocli.CommandLine;

/** A folder of exports to drop on {@code open}, and what it says. */
abstract class DroppedFiles {
    final StringWriter out = new StringWriter();
    String browser = "no-such-browser";

    @TempDir
    Path folder;

    void export(String name, String output, double slope) throws IOException {
        Random random = new Random(name.hashCode());
        StringBuilder text = new StringBuilder(output + "\n");
        for (int i = 0; i < 2000; i++) {
            text.append(10 + slope * i + random.nextGaussian()).append('\n');
        }
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    int open(String... names) {
        return new CommandLine(new OpenCommand(new Browser(browser, Duration.ofMinutes(10))))
                .setOut(new PrintWriter(out))
                .setExecutionExceptionHandler((problem, command, parsed) -> {
                    out.append(problem.getMessage());
                    return ExitStatus.BAD_INPUT;
                })
                .execute(Stream.of(names)
                        .map(name -> folder.resolve(name).toString())
                        .toArray(String[]::new));
    }
}
