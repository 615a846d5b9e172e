package org.settlesim.bridge;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.settlesim.core.Results;
import org.settlesim.report.Report;
import org.settlesim.report.internal.AtomicFile;

/** Writes a monitor's report as an HTML file and a JSON file. */
final class ReportFiles {
    private ReportFiles() {}

    /**
     * Writes to the first of the paths that can be written, and returns a line for the log.
     *
     * @param number what to add to the names, or 0
     */
    static String write(Results results, List<String> paths, int number) {
        if (results.outputs().isEmpty()) {
            throw new RefusedException(
                    Reply.ERROR_REPORT, "There is nothing to report, since no value has been recorded.");
        }
        Report report = Report.of(results).withTerms(MonitorOptions.TERMS);
        String html = report.html();
        String json = report.json();
        StringBuilder problems = new StringBuilder();
        for (String path : paths) {
            String stem = path.replaceFirst("(?i)\\.(html|json)$", "") + (number > 0 ? "-" + number : "");
            try {
                AtomicFile.writeWithFolders(Path.of(stem + ".html"), html);
                AtomicFile.write(Path.of(stem + ".json"), json);
                return problems + "Wrote " + stem + ".html and .json.";
            } catch (IOException | InvalidPathException e) {
                problems.append("The report ")
                        .append(stem)
                        .append(" cannot be written (")
                        .append(e.getClass().getSimpleName().replace("Exception", ": "))
                        .append(e.getMessage())
                        .append("). ");
            }
        }
        throw new RefusedException(
                Reply.ERROR_REPORT,
                problems + "Nothing is lost: close any program that has it open, or choose another path (for"
                        + " settle_x_report, with SETTLE_REPORT).");
    }
}
