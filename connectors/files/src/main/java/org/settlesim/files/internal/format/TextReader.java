package org.settlesim.files.internal.format;

import java.nio.charset.Charset;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.Source;
import org.settlesim.core.Source.Tool;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.files.internal.cell.CellParser;
import org.settlesim.files.internal.cell.HeadRows;
import org.settlesim.files.internal.cell.Row;
import org.settlesim.files.internal.context.Ending;
import org.settlesim.files.internal.context.Overrides;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.context.ReadResult;
import org.settlesim.files.internal.table.RowReader;
import org.settlesim.files.internal.text.Dialect;
import org.settlesim.files.internal.text.Encodings;
import org.settlesim.files.internal.text.LineSplitter;

/** Text of any format: decodes it, cuts it into rows and passes them to the format's reader. */
public final class TextReader implements ByteReader {
    private final @Nullable Charset charset;
    private final Encodings encodings;
    private final LineSplitter splitter;
    private final RowReader reader;

    private TextReader(@Nullable Charset charset, LineSplitter splitter, RowReader reader) {
        this.charset = charset;
        this.encodings = new Encodings(charset);
        this.splitter = splitter;
        this.reader = reader;
    }

    public static ByteReader open(byte[] head, Ending ending, ReadContext context) {
        Start start = start(head, ending, context);
        BitSet spelled = new BitSet();
        context.hints().spelledColumns.forEach(spelled::set);
        LineSplitter splitter = new LineSplitter(
                context, start.dialect().delimiter(), start.dialect().mark(), spelled);
        return new TextReader(start.charset(), splitter, Formats.open(start.headRows(), context));
    }

    /** Refuses what is no table at all, before more of it is held in memory. */
    public static void requireText(byte[] head, ReadContext context) {
        Charset charset = Encodings.detect(head, context.options().encoding());
        UnsupportedFormats.refuse(new Encodings(charset).convert(head, 0, head.length), context);
    }

    /** What the first bytes of a text show. */
    public record Start(@Nullable Charset charset, Dialect dialect, HeadRows headRows) {}

    public static Start start(byte[] head, Ending ending, ReadContext context) {
        Charset charset = Encodings.detect(head, context.options().encoding());
        byte[] text = new Encodings(charset).convert(head, 0, head.length);
        UnsupportedFormats.refuse(text, context);
        Dialect dialect = OmnetVectors.starts(text)
                ? new Dialect(Overrides.Delimiter.TAB, Overrides.DecimalMark.POINT, true)
                : Dialect.of(text, ending == Ending.COMPLETE, context);
        List<Row> rows = dialect.rows(text, HeadRows.MOST_ROWS, ending == Ending.COMPLETE, context);
        boolean whole = ending != Ending.MORE_FOLLOWS && rows.size() < HeadRows.MOST_ROWS;
        CellParser parser = new CellParser(
                dialect.mark(), dialect.markIsKnown(), context.options().missing());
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
        Source source = data.sources().get(0);
        return done.sawEndMark() && source.tool() == Tool.UNKNOWN
                ? data.withFirstSource(source.withTool(Tool.PROMODEL)).withNote(Notes.of("promodel-mark"))
                : data;
    }
}
