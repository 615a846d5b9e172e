package org.settlesim.files.internal.place;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Knows the files that Settle writes, whose columns of numbers would pass for outputs. */
public final class OwnResults {
    public static final Pattern TABLE = Pattern.compile("\uFEFF?output([,;])verdict\\1warmup\\1mean\\1low\\1high\\1");
    public static final Pattern TRIMMED = Pattern.compile("\uFEFF?replication,(time( \\([a-z]+\\))?,)?output,value\n");

    private static final Pattern STATUS = Pattern.compile("(-1|[012]),[-0-9.E,]+");
    private static final Pattern PAGE =
            Pattern.compile("(?s)<!DOCTYPE html>.*<body>\n<header class=\"masthead\"><strong>Settle</strong>");

    private static final int HEADER_BYTES = 100;

    /** More than the styles that come before a page's masthead. */
    private static final int PAGE_BYTES = 1 << 16;

    private OwnResults() {}

    /** Returns whether this is a table of results, a report or the status file of a watched export. */
    public static boolean isResult(Path file) {
        return hasHeader(file, TABLE)
                || (file.toString().endsWith(".status.csv") && hasHeader(file, STATUS))
                || isReport(file);
    }

    public static boolean isReport(Path file) {
        return PAGE.matcher(head(file, PAGE_BYTES)).lookingAt();
    }

    /** A model may write these columns too, so this is no proof. */
    public static boolean looksTrimmed(Path file) {
        return hasHeader(file, TRIMMED);
    }

    public static boolean hasHeader(Path file, Pattern header) {
        return header.matcher(head(file, HEADER_BYTES)).lookingAt();
    }

    /** Returns nothing for a pipe, which can be read only once, or for a file whose reader will say what is wrong. */
    public static String head(Path file, int bytes) {
        try (InputStream in = Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
            return new String(in.readNBytes(bytes), StandardCharsets.UTF_8);
        } catch (IOException e) {
            return "";
        }
    }
}
