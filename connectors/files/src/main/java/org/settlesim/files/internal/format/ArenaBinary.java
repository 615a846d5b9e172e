package org.settlesim.files.internal.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.files.internal.context.Ending;
import org.settlesim.files.internal.context.Option;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.context.ReadResult;
import org.settlesim.files.internal.text.Encodings;

/** Arena's own output file: lines of text, the byte 0x1A, then records of two little-endian doubles. */
public final class ArenaBinary implements ByteReader {
    private static final int LONGEST_HEADER = 4096;
    private static final Pattern START = Pattern.compile("\\s*(\\d{3}) *\\r?\\nOutput file for:");
    private static final Pattern NAME = Pattern.compile("Data for:([^\\r\\n]*)");

    private final ArenaRecords records;
    private final ByteBuffer record = ByteBuffer.allocate(2 * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private int headerLeft;
    private long count;

    private ArenaBinary(ArenaRecords records, int headerBytes) {
        this.records = records;
        this.headerLeft = headerBytes;
    }

    public static Optional<ByteReader> open(byte[] head, ReadContext context) {
        String text = Encodings.start(head, LONGEST_HEADER);
        Matcher start = START.matcher(text);
        if (!start.lookingAt()) {
            return Optional.empty();
        }
        int end = text.indexOf(0x1A);
        if (end < 0 && head.length < LONGEST_HEADER) {
            throw context.empty();
        }
        Matcher name = NAME.matcher(text.substring(0, Math.max(0, end)));
        if (!name.find()) {
            throw context.broken(Notes.of("arena-header-damaged"));
        }
        Charset charset = context.get(
                Option.ENCODING,
                Encodings.isUtf8(head, name.start(1), name.end(1))
                        ? StandardCharsets.UTF_8
                        : Charset.forName("windows-1252"));
        String output = new String(head, name.start(1), name.end(1) - name.start(1), charset).strip();
        int type = Integer.parseInt(start.group(1));
        ReadContext binary = Formats.as("arena-binary", context).at("", Notes.of("word-record"));
        return Optional.of(
                new ArenaBinary(new ArenaRecords(binary, Notes.of("format-arena-binary"), output, type), end + 1));
    }

    @Override
    public void feed(byte[] bytes, int from, int to) {
        int at = from + Math.min(headerLeft, to - from);
        headerLeft -= at - from;
        while (at < to) {
            int taken = Math.min(record.remaining(), to - at);
            record.put(bytes, at, taken);
            at += taken;
            if (!record.hasRemaining()) {
                records.add(++count, record.getDouble(0), record.getDouble(Double.BYTES));
                record.clear();
            }
        }
    }

    @Override
    public ReadResult snapshot(Ending ending) {
        boolean cutOff = ending == Ending.COMPLETE && record.position() > 0;
        ReadResult result = new ArenaRecords(records).finish();
        return cutOff ? result.withNote(Notes.of("arena-cut-off")) : result;
    }
}
