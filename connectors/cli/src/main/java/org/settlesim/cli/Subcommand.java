package org.settlesim.cli;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command shares. A result that could not be printed is a failure. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    /** Returns the exit status. */
    abstract int run(CommandLine line) throws IOException, InterruptedException;

    @Override
    public final Integer call() throws IOException, InterruptedException {
        CommandLine line = Objects.requireNonNull(spec).commandLine();
        int status = run(line);
        if (line.getOut().checkError()) {
            throw new Refusal("The result could not be written to standard output.");
        }
        return status;
    }
}
