package org.settlesim.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import org.settlesim.files.internal.place.FileNames;
import org.settlesim.files.internal.place.OwnResults;
import org.settlesim.report.internal.AtomicFile;

/** Finds a place for a report that the user did not name. */
final class ReportPlace {

    private static final int LONGEST_STEM = 60;

    private ReportPlace() {}

    /** Writes beside a file or folder, or else in a new temporary folder. Only an earlier report is ever replaced. */
    static Path write(Path beside, String kind, String html) {
        String name = Objects.toString(beside.getFileName(), "settle");
        String stem = (Files.isDirectory(beside) ? name : FileNames.withoutEnding(name))
                        .replaceFirst("(?s)(.{" + LONGEST_STEM + "}).+", "$1")
                + "-" + kind;
        try {
            return writeIn(Objects.requireNonNullElse(beside.getParent(), beside), stem, html);
        } catch (IOException unwritable) {
            try {
                return writeIn(Files.createTempDirectory("settle-"), stem, html);
            } catch (IOException e) {
                throw new Refusal("The report cannot be written beside " + beside + " or in the temporary folder ("
                        + e.getMessage() + "). Copy the files to a folder of your own, on a disk that is not full.");
            }
        }
    }

    private static Path writeIn(Path folder, String stem, String html) throws IOException {
        Path page = folder.resolve(stem + ".html");
        for (int number = 2; Files.exists(page, LinkOption.NOFOLLOW_LINKS) && !mayReplace(page); number++) {
            page = folder.resolve(stem + "-" + number + ".html");
        }
        AtomicFile.write(page, html);
        return page;
    }

    private static boolean mayReplace(Path page) {
        return Files.isRegularFile(page, LinkOption.NOFOLLOW_LINKS)
                && Files.isWritable(page)
                && OwnResults.starts(page, OwnResults.PAGE);
    }
}
