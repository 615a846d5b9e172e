package org.settlesim.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import org.settlesim.cli.internal.terminal.Browser;
import org.settlesim.cli.internal.terminal.ProgressLine;
import org.settlesim.core.Analyzer;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.internal.text.ControlCharacters;
import org.settlesim.core.note.NoteException;
import org.settlesim.core.note.Terms;
import org.settlesim.files.ReadOptions;
import org.settlesim.files.ScenarioSet.Expecting;
import org.settlesim.files.ScenarioSet.FilesAre;
import org.settlesim.lab.web.Lab;
import org.settlesim.lab.web.internal.Control;
import org.settlesim.report.internal.answer.Answer;
import org.settlesim.request.internal.Data;
import org.settlesim.request.internal.Inputs;
import org.settlesim.request.internal.Request;
import org.settlesim.request.internal.Request.Extra;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "open",
        description = "Opens the report of some exports in your browser, or the lab if you name none.",
        footer = {
            "%nThe report is written beside the first file. Files named like run1, run2 are replications; other files"
                    + " with the same outputs are compared as scenarios. The variable BROWSER names another browser.",
            "%nExit status: 0 there is a report, whatever its verdict, 2 bad input or usage, 1 a defect."
        })
final class OpenCommand extends Subcommand {
    /** Dropped files come with no options, so a remedy is a control of the lab. */
    private static final Terms IN_THE_LAB = Control.terms(control -> true, (option, words) -> words + " in the lab");

    private final Browser browser;

    @Parameters(paramLabel = "FILE", description = "Exports, or folders of them.")
    private List<Path> files = new ArrayList<>();

    OpenCommand() {
        this(new Browser(Objects.requireNonNullElse(System.getenv("BROWSER"), ""), Duration.ofSeconds(3)));
    }

    OpenCommand(Browser browser) {
        this.browser = browser;
    }

    @Override
    int run(CommandLine line) {
        return files.isEmpty() ? lab(line.getOut()) : report(line.getOut(), line.getErr());
    }

    private int lab(PrintWriter out) {
        try (Lab lab = startLab()) {
            out.println("The lab is at " + lab.address());
            out.println("Keep this window open while you use it. To stop, close the window or press Ctrl+C.");
            out.flush();
            if (!browser.show(lab.address())) {
                out.println("No browser could be started. Open one on this computer, and type in that address.");
                out.flush();
            }
            new CountDownLatch(1).await();
        } catch (IOException e) {
            throw new Refusal("The lab cannot start (" + e.getMessage()
                    + "). A firewall may forbid it. Reports need no lab: drop your exports on the launcher.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return ExitStatus.SUCCESS;
    }

    private static Lab startLab() throws IOException {
        try {
            return ServeCommand.start(ServeCommand.USUAL_PORT, null);
        } catch (IOException taken) {
            return ServeCommand.start(0, null);
        }
    }

    private int report(PrintWriter out, PrintWriter err) {
        for (Path file : files) {
            if (!Files.exists(file)) {
                throw new Refusal(file + ": there is no such file. Check the name and the folder.");
            }
            if (!Files.isRegularFile(file) && !Files.isDirectory(file)) {
                throw new Refusal(file + " is neither a file nor a folder. Save the data to a file first.");
            }
        }
        Inputs inputs = new Inputs(
                files.stream().map(Path::toString).toList(), Map.of(), Expecting.EITHER, FilesAre.RECOGNISED);
        ProgressLine progress = ProgressLine.ofReading(err);
        Request request = Request.of(
                        inputs, ReadOptions.defaults().withProgress(progress), Analyzer.defaults(), IN_THE_LAB)
                .wanting(Extra.CHARTS, true);
        Data data;
        Answer answer;
        try {
            data = progress.during(request::read);
            answer = request.answer(data).withClosingNotes(List.of(Notes.of("options-in-lab")));
        } catch (NoteException e) {
            boolean namesOption = !e.note().text(IN_THE_LAB).equals(e.note().text());
            throw new Refusal(
                    (namesOption ? Notes.of("refused-without-options", e.note(), Notes.of("options-in-lab")) : e.note())
                            .text(IN_THE_LAB));
        }
        // The page is named after the first dropped place that the answer rests on.
        List<Path> used = data.files().stream()
                .map(file -> Path.of(file).toAbsolutePath().normalize())
                .toList();
        Path first = files.stream()
                .map(place -> place.toAbsolutePath().normalize())
                .filter(place -> used.stream().anyMatch(file -> file.startsWith(place)))
                .findFirst()
                .orElseThrow();
        out.println(answer.text());
        // Said again at the end, which is what stays in view.
        data.notes().forEach(note -> out.println(ControlCharacters.escaped(note.text(IN_THE_LAB))));
        Path page = ReportPlace.write(first, answer.comparison().isPresent() ? "comparison" : "report", answer.html());
        if (!Objects.equals(page.getParent(), first.getParent())) {
            out.println(
                    "The report could not be written beside your files. To keep it, copy it from the folder below.");
        }
        out.println("The report is in " + ControlCharacters.escaped(page.toString()));
        out.flush();
        if (!browser.show(page.toUri())) {
            out.println("No browser could be started. Open that file in one.");
        }
        return ExitStatus.SUCCESS;
    }
}
