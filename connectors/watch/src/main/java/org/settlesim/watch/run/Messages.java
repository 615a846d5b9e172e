package org.settlesim.watch.run;

import java.util.function.Consumer;

/** What a study says while it runs, made safe to print. Notices matter even to a user who wants no progress. */
record Messages(Consumer<String> onProgress, Consumer<String> onNotice) {
    void progress(String text) {
        onProgress.accept(RunException.printable(text));
    }

    void notice(String text) {
        onNotice.accept(RunException.printable(text));
    }

    /** Returns these messages with the name of a scenario before each. */
    Messages about(String scenario) {
        return new Messages(
                text -> progress("  " + scenario + ": " + text.strip()), text -> notice(scenario + ": " + text));
    }
}
