package org.settlesim.lab.study;

import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.settlesim.report.internal.chart.Plot;

/** Paragraphs for a terminal and lines for a spreadsheet. */
final class Plain {
    private static final int LINE = 100;
    private static final int CSV_DIGITS = 10;

    private Plain() {}

    static String paragraph(String words) {
        return String.join("\n", Plot.wrapped(words, LINE)) + "\n";
    }

    static String csvLine(List<String> fields) {
        return CSVFormat.RFC4180.format(fields.toArray()) + "\n";
    }

    static String csvNumber(double value) {
        return Numbers.significant(value, CSV_DIGITS);
    }
}
