package org.settlesim.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.settlesim.cli.internal.doctor.Diagnosis;
import org.settlesim.cli.internal.doctor.FileCheck;
import org.settlesim.cli.internal.doctor.JavaCheck;
import org.settlesim.cli.internal.doctor.LibraryCheck;
import org.settlesim.cli.internal.doctor.LogCheck;
import org.settlesim.core.internal.text.ControlCharacters;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "doctor",
        description = "Checks this installation: Java, the files, the native libraries and the log.",
        footer = "%nExit status: 0 no fault was found, 2 there is a fault.")
final class DoctorCommand extends Subcommand {
    @Override
    int run(CommandLine line) {
        PrintWriter out = line.getOut();
        Path home = FileCheck.home();
        out.println(new Main.Version().getVersion()[0] + " in " + ControlCharacters.escaped(home.toString()));
        long faults = show(out, "Java", JavaCheck.diagnoses(home));
        // The checkout's launchers leave a stamp beside the jars that they build.
        if (Files.exists(home.resolve("stamp")) || Files.exists(home.resolve("stamp.txt"))) {
            faults += show(
                    out,
                    "Native libraries",
                    List.of(Diagnosis.note("This is a checkout, which has none. They are in the package.")));
        } else {
            FileCheck files = new FileCheck(home);
            faults += show(out, "Files", files.diagnoses());
            faults += show(out, "Native libraries", new LibraryCheck(home, files).diagnoses());
        }
        faults += show(out, "Log", List.of(LogCheck.diagnosis()));
        out.println();
        out.println(
                faults == 0
                        ? "No fault was found. Read the notes too: they say what was not tried."
                        : faults + (faults == 1 ? " fault was" : " faults were") + " found.");
        return faults == 0 ? ExitStatus.SUCCESS : ExitStatus.BAD_INPUT;
    }

    private static long show(PrintWriter out, String heading, List<Diagnosis> diagnoses) {
        out.println();
        out.println(heading);
        for (Diagnosis diagnosis : diagnoses) {
            String mark = switch (diagnosis.grade()) {
                case OK -> "  ok     ";
                case NOTE -> "  note   ";
                case FAULT -> "  FAULT  ";
            };
            out.println(mark + ControlCharacters.escaped(diagnosis.text()));
            if (!diagnosis.remedy().isEmpty()) {
                out.println("         Remedy: " + ControlCharacters.escaped(diagnosis.remedy()));
            }
        }
        out.flush();
        return diagnoses.stream()
                .filter(diagnosis -> diagnosis.grade() == Diagnosis.Grade.FAULT)
                .count();
    }
}
