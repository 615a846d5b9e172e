package org.settlesim.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import org.settlesim.cli.internal.doctor.DamageReport;
import org.settlesim.cli.internal.doctor.FileCheck;
import org.settlesim.cli.internal.launch.DroppedNames;
import org.settlesim.cli.internal.launch.TypedPatterns;
import org.settlesim.cli.internal.terminal.Flags;
import org.settlesim.cli.internal.terminal.Terminal;
import org.settlesim.core.internal.text.ControlCharacters;
import org.settlesim.core.note.NoteException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code settle} command. */
@Command(
        name = "settle",
        description = "Finds the warm-up period of a steady-state simulation and gives a mean that can be trusted.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100)
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            OpenCommand.class,
            AnalyzeCommand.class,
            CompareCommand.class,
            WatchCommand.class,
            RunCommand.class,
            ServeCommand.class,
            MethodsCommand.class,
            StudyCommand.class,
            DoctorCommand.class);

    private Main() {}

    /** Runs one command, and ends the Java process with its exit status. */
    public static void main(String[] args) {
        Objects.requireNonNull(args, "args");
        // Looking for converters that no option uses costs a tenth of the start-up time.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        Charset charset = Terminal.charset();
        PrintWriter out =
                new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), charset), true);
        PrintWriter err =
                new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), charset), true);
        String typed = System.getProperty("sun.java.command", "");
        String[] restored = TypedPatterns.restore(args, typed);
        int status;
        try {
            status = run(out, err, DroppedNames.restore(restored, System::getenv));
        } catch (LinkageError | RuntimeException e) {
            // Any class outside this jar may be the missing one, so none is used here.
            Throwable cause = e;
            while (!(cause instanceof LinkageError) && cause.getCause() != null) {
                cause = cause.getCause();
            }
            if (!(cause instanceof LinkageError damage) || damage instanceof ExceptionInInitializerError) {
                throw e;
            }
            DamageReport.lines(damage, new FileCheck(FileCheck.home())).forEach(err::println);
            status = ExitStatus.BAD_INPUT;
        }
        System.exit(status);
    }

    /** Runs one command and returns its exit status. */
    static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = new CommandLine(new Main());
        // Reading a command's annotations is slow, so the others are left out when one is named.
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> args.length > 0
                        && command.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((problem, given) -> misused(problem, err))
                .setExecutionExceptionHandler((problem, command, parsed) -> failed(problem, err));
        try {
            if (args.length == 0) {
                line.usage(err);
                return ExitStatus.BAD_INPUT;
            }
            return line.execute(args);
        } catch (OutOfMemoryError e) {
            err.println("settle: the data do not fit in the "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB that Java may use. Read fewer columns with --value, leave out --report, --compare-methods,"
                    + " --warmup and --method (which keep every value), or allow more, as in SETTLE_JAVA_OPTS=-Xmx8g.");
            return ExitStatus.BAD_INPUT;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int misused(ParameterException problem, PrintWriter err) {
        err.println("settle: " + ControlCharacters.escapedLines(String.valueOf(problem.getMessage())));
        UnmatchedArgumentException.printSuggestions(problem, err);
        err.println("See \"" + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help\".");
        return ExitStatus.BAD_INPUT;
    }

    private static int failed(Exception problem, PrintWriter err) {
        if (problem instanceof NoteException refusal) {
            err.println("settle: " + Flags.printable(refusal.note()));
            return ExitStatus.BAD_INPUT;
        }
        if (problem instanceof Refusal) {
            err.println("settle: " + ControlCharacters.escapedLines(String.valueOf(problem.getMessage())));
            return ExitStatus.BAD_INPUT;
        }
        err.println("settle: this is a defect in Settle, not in your data. Please report it with the lines below.");
        problem.printStackTrace(err);
        return ExitStatus.DEFECT;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            // From this jar, since doctor has to run when another is missing.
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"settle " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
