package org.settlesim.files.internal.format;

import java.nio.charset.Charset;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.Source;
import org.settlesim.core.Source.Tool;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.files.internal.cell.CellParser;
import org.settlesim.files.internal.cell.HeadRows;
import org.settlesim.files.internal.cell.Row;
import org.settlesim.files.internal.context.Decision;
import org.settlesim.files.internal.context.Ending;
import org.settlesim.files.internal.context.Option;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.context.ReadResult;
import org.settlesim.files.internal.table.RowReader;
import org.settlesim.files.internal.text.Dialect;
import org.settlesim.files.internal.text.Encodings;
import org.settlesim.files.internal.text.LineSplitter;

/** Text of any format: decodes it, cuts it into rows and passes them to the format's reader. */
public record TextReader(@Nullable Charset charset, Encodings encodings, LineSplitter splitter, RowReader reader)
        implements ByteReader {

    public static ByteReader open(byte[] head, Ending ending, ReadContext context) {
        Start start = start(head, ending, context);
        BitSet spelled = new BitSet();
        context.all(Decision.SPELLED).forEach(spelled::set);
        LineSplitter splitter = new LineSplitter(
                context, start.dialect().delimiter(), start.dialect().mark(), spelled);
        ReadContext decided =
                context.deciding(Decision.CHARSET, start.charset()).deciding(Dialect.KEY, start.dialect());
        return new TextReader(
                start.charset(), new Encodings(start.charset()), splitter, Formats.open(start.headRows(), decided));
    }

    /** Refuses what is no table at all, before more of it is held in memory. */
    public static void requireText(byte[] head, ReadContext context) {
        Charset charset = charset(head, context);
        UnsupportedFormats.refuse(new Encodings(charset).convert(head, 0, head.length), context);
    }

    private static @Nullable Charset charset(byte[] head, ReadContext context) {
        return context.has(Dialect.KEY)
                ? context.get(Decision.CHARSET)
                : Encodings.detect(head, context.get(Option.ENCODING));
    }

    /** What the first bytes of a text show. */
    public record Start(@Nullable Charset charset, Dialect dialect, HeadRows headRows) {}

    public static Start start(byte[] head, Ending ending, ReadContext context) {
        Charset charset = charset(head, context);
        byte[] text = new Encodings(charset).convert(head, 0, head.length);
        UnsupportedFormats.refuse(text, context);
        Dialect dialect = Objects.requireNonNullElseGet(
                context.get(Dialect.KEY),
                () -> OmnetVectors.starts(text)
                        ? new Dialect(Option.Delimiter.TAB, Option.DecimalMark.POINT, true)
                        : Dialect.of(text, ending == Ending.COMPLETE, context));
        List<Row> rows = dialect.rows(text, HeadRows.MOST_ROWS, ending == Ending.COMPLETE, context);
        boolean whole = ending != Ending.MORE_FOLLOWS && rows.size() < HeadRows.MOST_ROWS;
        CellParser parser = new CellParser(dialect.mark(), dialect.markIsKnown(), context.all(Option.MISSING));
        HeadRows headRows = new HeadRows(rows, parser, dialect.medium(), dialect.delimiter(), whole);
        return new Start(charset, dialect, headRows);
    }

    @Override
    public void feed(byte[] bytes, int from, int to) {
        if (charset == null) {
            splitter.feed(bytes, from, to, reader);
        } else {
            byte[] text = encodings.convert(bytes, from, to);
            splitter.feed(text, 0, text.length, reader);
        }
    }

    @Override
    public ReadResult snapshot(Ending ending) {
        RowReader twin = reader.copy();
        LineSplitter done = splitter;
        if (ending == Ending.COMPLETE) {
            done = splitter.finished(twin);
            twin.end();
        }
        ReadResult data = twin.finish();
        if (charset != null) {
            data = data.withNote(Notes.of("text-encoding", charset.name()));
        } else if (done.sawCodePage()) {
            data = data.withNote(Notes.of("text-code-page"));
        }
        Source source = data.first();
        return done.sawEndMark() && source.tool() == Tool.UNKNOWN
                ? data.withFirstSource(source.withTool(Tool.PROMODEL)).withNote(Notes.of("promodel-mark"))
                : data;
    }
}
