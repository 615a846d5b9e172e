package org.settlesim.cli.internal.terminal;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** Shows a page in the user's browser. {@code java.awt.Desktop} would add the largest module to the runtime. */
public final class Browser {

    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");

    private final String chosen;
    private final Duration patience;

    /**
     * @param chosen the value of BROWSER: a program, or a list of command lines as on the PATH. Blank means the system's
     * @param patience a browser that was not yet running may never return, so one that lasts this long has started
     */
    public Browser(String chosen, Duration patience) {
        this.chosen = chosen.strip();
        this.patience = patience;
    }

    /** Returns whether a browser took the page. */
    public boolean show(URI page) {
        if (chosen.isEmpty()) {
            return starts(systems(page));
        }
        // The program may be a batch file, whose arguments cmd.exe would split at these.
        String address = page.toASCIIString();
        for (char special : "&,;=()!".toCharArray()) {
            address = address.replace(String.valueOf(special), String.format("%%%02X", (int) special));
        }
        if (new File(chosen).isFile()) {
            return starts(new ProcessBuilder(chosen, address));
        }
        for (String line : chosen.split(File.pathSeparator, -1)) {
            if (!line.isBlank() && starts(new ProcessBuilder(words(line, address)))) {
                return true;
            }
        }
        return false;
    }

    private static List<String> words(String line, String address) {
        List<String> words = new ArrayList<>();
        WORD.matcher(line)
                .results()
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .forEach(word -> words.add(word.replace("%s", address)));
        if (!line.contains("%s")) {
            words.add(address);
        }
        return words;
    }

    private static ProcessBuilder systems(URI page) {
        if (!Terminal.isWindows()) {
            boolean mac = System.getProperty("os.name", "").startsWith("Mac");
            return new ProcessBuilder(mac ? "open" : "xdg-open", page.toASCIIString());
        }
        // cmd.exe expands a variable once, and inside quotes, so nothing in the name can become a command.
        ProcessBuilder start =
                new ProcessBuilder("cmd.exe", "/d", "/v:off", "/c", "start", "\"Settle page\"", "\"%_page%\"");
        start.environment()
                .put("_page", "file".equals(page.getScheme()) ? Path.of(page).toString() : page.toString());
        return start;
    }

    private boolean starts(ProcessBuilder command) {
        try {
            Process process = command.redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start();
            process.getOutputStream().close();
            return !process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS) || process.exitValue() == 0;
        } catch (IOException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
