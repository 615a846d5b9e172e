package org.settlesim.report.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The scripts and styles that pages carry, and the version that the build wrote beside them. */
public final class Assets {
    private Assets() {}

    public static String script() {
        return "/*! uPlot\n\n" + read("uplot/LICENSE") + "\n*/\n" + read("uplot/uPlot.iife.min.js") + "\n"
                + read("axes.js") + read("overlays.js") + read("charts.js");
    }

    public static String stylesheet() {
        return read("uplot/uPlot.min.css") + "\n" + read("page.css") + read("charts.css") + read("comparison.css");
    }

    /** A manifest would not do: it is lost when a model's jars are merged or its classes unpacked. */
    public static String version() {
        String version = read("version.txt").strip();
        return version.startsWith("$") ? "(not packaged)" : version;
    }

    public static String credit() {
        return "Made by Settle " + version() + ".";
    }

    public static String read(String name) {
        return read(Assets.class, "/org/settlesim/report/" + name);
    }

    public static String read(Class<?> beside, String name) {
        try (InputStream in = beside.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException("The jar lacks " + name + ". Build it again with Maven.");
            }
            // A browser does this before it checks a script against its hash.
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
