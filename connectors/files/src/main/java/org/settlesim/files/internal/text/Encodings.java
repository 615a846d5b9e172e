package org.settlesim.files.internal.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Turns text in any encoding into bytes that {@link LineSplitter} reads, even when a piece ends inside a character. */
public final class Encodings {
    private static final int PROBED_BYTES = 512;

    private final @Nullable CharsetDecoder decoder;
    private ByteBuffer undecoded = ByteBuffer.allocate(0);

    /** Without a charset, bytes pass unchanged. */
    public Encodings(@Nullable Charset charset) {
        this.decoder = charset == null
                ? null
                : charset.newDecoder()
                        .onMalformedInput(CodingErrorAction.REPLACE)
                        .onUnmappableCharacter(CodingErrorAction.REPLACE);
    }

    /** Returns the encoding that the first bytes show or the user gave, or null for UTF-8 and unmarked code pages. */
    public static @Nullable Charset detect(byte[] head, @Nullable Charset given) {
        String start = start(head, 4);
        if (start.equals("\u00FF\u00FE\0\0") || start.equals("\0\0\u00FE\u00FF")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("\u00FF\u00FE") || start.startsWith("\u00FE\u00FF")) {
            return StandardCharsets.UTF_16;
        }
        if (start.startsWith("\u00EF\u00BB\u00BF")) {
            return null;
        }
        if (given != null) {
            return given;
        }
        int[] zeros = new int[2];
        int pairs = Math.min(PROBED_BYTES, head.length) / 2;
        for (int i = 0; i < 2 * pairs; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (2 * Math.max(zeros[0], zeros[1]) <= pairs || 10 * Math.min(zeros[0], zeros[1]) > pairs) {
            return null;
        }
        return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    /** Returns at most this many of the first bytes, with one char for each, to be matched against signatures. */
    public static String start(byte[] bytes, int most) {
        return new String(bytes, 0, Math.min(bytes.length, most), StandardCharsets.ISO_8859_1);
    }

    public static boolean isUtf8(byte[] bytes, int from, int to) {
        return !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes, from, to - from), CharBuffer.allocate(to - from), true)
                .isError();
    }

    public byte[] convert(byte[] bytes, int from, int to) {
        if (decoder == null) {
            return Arrays.copyOfRange(bytes, from, to);
        }
        undecoded = ByteBuffer.allocate(undecoded.remaining() + to - from)
                .put(undecoded)
                .put(bytes, from, to - from)
                .flip();
        CharBuffer text =
                CharBuffer.allocate((int) Math.ceil(undecoded.remaining() * (double) decoder.maxCharsPerByte()) + 2);
        decoder.decode(undecoded, text, false);
        return text.flip().toString().getBytes(StandardCharsets.UTF_8);
    }
}
