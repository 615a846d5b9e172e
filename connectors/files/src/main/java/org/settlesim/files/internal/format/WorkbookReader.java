package org.settlesim.files.internal.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.files.internal.context.Ending;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.context.ReadLimits;
import org.settlesim.files.internal.context.ReadResult;
import org.settlesim.files.internal.workbook.WorkbookArchive;

/** An .xlsx workbook. Its index comes last, so it is kept until a snapshot is asked for and then read whole. */
public final class WorkbookReader implements ByteReader {
    private static final byte[] ZIP_SIGNATURE = {'P', 'K', 3, 4};

    private final ReadContext context;
    private final ByteArrayOutputStream content = new ByteArrayOutputStream();

    private WorkbookReader(ReadContext context) {
        this.context = context;
    }

    public static Optional<ByteReader> open(byte[] head, ReadContext context) {
        boolean zipped = Arrays.equals(ZIP_SIGNATURE, Arrays.copyOf(head, ZIP_SIGNATURE.length));
        return zipped ? Optional.of(new WorkbookReader(context)) : Optional.empty();
    }

    @Override
    public void feed(byte[] bytes, int from, int to) {
        if (to - from > ReadLimits.WORKBOOK_BYTES - content.size()) {
            throw context.broken(Notes.of("workbook-too-large"));
        }
        content.write(bytes, from, to - from);
    }

    @Override
    public ReadResult snapshot(Ending ending) {

        try {
            return Sheets.read(content.toByteArray(), context);
        } catch (IOException e) {
            throw WorkbookArchive.damaged(context);
        }
    }
}
