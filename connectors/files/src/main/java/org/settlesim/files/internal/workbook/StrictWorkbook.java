package org.settlesim.files.internal.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/**
 * Rewrites what the library cannot read in a workbook saved as "Strict Open XML": the namespace that links its sheets,
 * and cells that hold a date as ISO text.
 */
final class StrictWorkbook {
    private static final String STRICT_LINKS = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    private static final String USUAL_LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final Pattern DATE_CELL = Pattern.compile("(<(?:\\w+:)?c\\s[^>]*\\bt=[\"'])d(?=[\"'])");
    private static final int PIECE_CHARS = 1 << 16;

    private StrictWorkbook() {}

    /** Returns the archive itself unless it is strict. */
    static WorkbookArchive relaxed(WorkbookArchive archive) throws IOException {
        if (!archive.workbookText().contains(STRICT_LINKS)) {
            return archive;
        }
        return archive.rewriting(
                name -> name.matches("(?i).*(workbook\\d*|worksheets/[^/]*)\\.xml"), StrictWorkbook::relax);
    }

    /** Works through a part in pieces that end between tags, with one char for each byte. */
    private static void relax(InputStream part, OutputStream out) throws IOException {
        String rest = "";
        for (byte[] piece = part.readNBytes(PIECE_CHARS); piece.length > 0; piece = part.readNBytes(PIECE_CHARS)) {
            String text = new String(piece, StandardCharsets.ISO_8859_1);
            int end = text.lastIndexOf('>') + 1;
            String whole = (rest + text.substring(0, end)).replace(STRICT_LINKS, USUAL_LINKS);
            out.write(DATE_CELL.matcher(whole).replaceAll("$1str").getBytes(StandardCharsets.ISO_8859_1));
            rest = text.substring(end);
        }
        out.write(rest.getBytes(StandardCharsets.ISO_8859_1));
    }
}
