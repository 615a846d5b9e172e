package org.settlesim.files.internal.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.settlesim.files.internal.context.NormalForms;

/** Decodes and trims cells of UTF-8 or Windows-1252. A label that keeps coming is decoded once. */
final class CellTexts {
    private static final int SLOT_BITS = 10;
    private static final int LONGEST_LABEL = 128;

    @SuppressWarnings("ArrayRecordComponent")
    private record Label(byte[] bytes, String text) {}

    private final @Nullable Label[] labels = new Label[1 << SLOT_BITS];

    /** The hash that last missed in each slot. Only a text that comes again is worth keeping. */
    private final int[] missed = new int[1 << SLOT_BITS];

    private boolean sawCodePage;

    boolean sawCodePage() {
        return sawCodePage;
    }

    String decode(byte[] bytes, int from, int to) {
        if (from == to) {
            return "";
        }
        // Dates and amounts seldom come twice.
        if ((bytes[from] >= '0' && bytes[from] <= '9') || to - from > LONGEST_LABEL) {
            return decodeAfresh(bytes, from, to);
        }
        int hash = 0;
        for (int i = from; i < to; i++) {
            hash = 31 * hash + bytes[i];
        }
        int slot = (hash * 0x9E3779B9) >>> (Integer.SIZE - SLOT_BITS);
        Label label = labels[slot];
        if (label != null && Arrays.equals(label.bytes, 0, label.bytes.length, bytes, from, to)) {
            return label.text;
        }
        String text = decodeAfresh(bytes, from, to);
        if (missed[slot] == hash) {
            labels[slot] = new Label(Arrays.copyOfRange(bytes, from, to), text);
        }
        missed[slot] = hash;
        return text;
    }

    private String decodeAfresh(byte[] bytes, int from, int to) {
        // A file that has shown a code page would have most such cells decoded twice.
        String text = sawCodePage && hasLoneHighByte(bytes, from, to)
                ? null
                : new String(bytes, from, to - from, StandardCharsets.UTF_8);
        if (text == null || (text.indexOf('\uFFFD') >= 0 && !Encodings.isUtf8(bytes, from, to))) {
            sawCodePage = true;
            text = new String(bytes, from, to - from, CodePage.WESTERN);
        }
        return bytes[from] > ' ' && bytes[to - 1] > ' ' ? text : NormalForms.trim(text);
    }

    /** In UTF-8 the bytes beyond ASCII come two or more together. */
    private static boolean hasLoneHighByte(byte[] bytes, int from, int to) {
        for (int i = from; i < to; i++) {
            if (bytes[i] < 0 && (i == from || bytes[i - 1] >= 0) && (i + 1 == to || bytes[i + 1] >= 0)) {
                return true;
            }
        }
        return false;
    }

    /** Is loaded only for the files that need it. */
    private static final class CodePage {
        private static final Charset WESTERN = Charset.forName("windows-1252");
    }
}
