package org.settlesim.report.internal.answer;

/** The classic plots that the report draws as second opinions. */
enum Diagnostic {
    WELCH(
            "welch",
            "Welch plot",
            "Welch",
            "A moving average smooths the noise away. The warm-up ends where the curve levels out."),
    MSER(
            "mser-5",
            "MSER curve",
            "MSER-5",
            "How uncertain the mean would be for each cut, on a logarithmic scale. MSER cuts at the lowest point."),
    SPC(
            "spc-tolerant",
            "SPC chart",
            "SPC",
            "Averages of batches, against limits set by the second half. Once settled, they scatter about the centre."
                    + " Brief alarms after that are put down to chance, as by the method spc-tolerant.");

    final String methodName;
    final String title;
    final String shortName;
    final String help;

    Diagnostic(String methodName, String title, String shortName, String help) {
        this.methodName = methodName;
        this.title = title;
        this.shortName = shortName;
        this.help = help;
    }
}
