package org.settlesim.files.internal.workbook;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.settlesim.files.internal.context.ReadContext;

/** A workbook whose archive has been checked, opened by the library so that its sheets can be read. */
public record OpenWorkbook(ReadableWorkbook workbook, List<SheetRows> sheets) implements Closeable {

    public static OpenWorkbook of(byte[] bytes, ReadContext context) throws IOException {
        WorkbookArchive archive = StrictWorkbook.relaxed(WorkbookArchive.checked(bytes, context));
        try {
            SharedStrings strings = new SharedStrings(archive, context);
            ReadableWorkbook workbook = new ReadableWorkbook(
                    new ByteArrayInputStream(strings.declaringArchive()),
                    new ReadingOptions(strings.hasStyles(), true));
            return new OpenWorkbook(
                    workbook,
                    workbook.getSheets()
                            .map(sheet -> new SheetRows(sheet, workbook.isDate1904(), strings, context))
                            .toList());
        } catch (RuntimeException e) {
            throw WorkbookArchive.damaged(context);
        }
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}
