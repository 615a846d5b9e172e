package org.settlesim.files.internal.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.context.ReadFailure;
import org.settlesim.files.internal.context.ReadLimits;

/** The zip archive of a workbook, with checksums and unpacked size verified. It lies in memory and needs no closing. */
public final class WorkbookArchive {
    /** Is shown an XML element at its start tag. */
    interface ElementVisitor {
        void visit(XMLStreamReader element) throws XMLStreamException;
    }

    /** Copies a part with changes. */
    interface PartEditor {
        void copy(InputStream part, OutputStream out) throws IOException;
    }

    private static final String WORKBOOK_PART = "(?i).*workbook\\d*\\.xml";
    private static final int PROBED_BYTES = 1 << 16;
    private static final long ALWAYS_ALLOWED_BYTES = 64 << 20;

    private final byte[] bytes;
    private final ZipFile zip;
    private final List<ZipArchiveEntry> entries;
    private final XMLInputFactory xml = XMLInputFactory.newFactory();

    private WorkbookArchive(byte[] bytes) throws IOException {
        this.bytes = bytes;
        this.zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
        this.entries = Collections.list(zip.getEntries());
        xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        xml.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    }

    static WorkbookArchive checked(byte[] bytes, ReadContext context) throws IOException {
        WorkbookArchive archive = new WorkbookArchive(bytes);
        if (archive.find(name -> name.matches(WORKBOOK_PART)).isEmpty()) {
            throw context.notAnExport(Notes.of("zip-file"));
        }
        archive.requireIntact(context);
        return archive;
    }

    public static ReadFailure damaged(ReadContext context) {
        return context.broken(Notes.of("workbook-damaged"));
    }

    /** Unpacks every part once to nowhere, since the sizes that an archive states need not be true. */
    private void requireIntact(ReadContext context) throws IOException {
        long left = Math.min(
                ReadLimits.EXPANDED_WORKBOOK_BYTES,
                Math.max(ALWAYS_ALLOWED_BYTES, (long) ReadLimits.WORKBOOK_EXPANSION * bytes.length));
        byte[] piece = new byte[1 << 16];
        for (ZipArchiveEntry entry : entries) {
            CRC32 checksum = new CRC32();
            try (InputStream part = new CheckedInputStream(zip.getInputStream(entry), checksum)) {
                for (int count = 0; count >= 0; count = part.read(piece)) {
                    left -= count;
                    if (left < 0) {
                        throw context.broken(Notes.of("workbook-expands", ReadLimits.WORKBOOK_EXPANSION));
                    }
                }
            }
            if (checksum.getValue() != entry.getCrc()) {
                throw damaged(context);
            }
        }
    }

    byte[] bytes() {
        return bytes;
    }

    private Optional<ZipArchiveEntry> find(Predicate<String> name) {
        return entries.stream().filter(entry -> name.test(entry.getName())).findFirst();
    }

    /** Returns the part at a path from the archive's root, in any letter case, with or without a leading slash. */
    Optional<ZipArchiveEntry> part(String path) {
        String name = path.startsWith("/") ? path.substring(1) : path;
        return find(name::equals).or(() -> find(name::equalsIgnoreCase));
    }

    /** Shows the visitor each element of this name in a part. */
    void visit(ZipArchiveEntry part, String element, ElementVisitor visitor) throws IOException {
        try (InputStream content = zip.getInputStream(part)) {
            XMLStreamReader reader = xml.createXMLStreamReader(content);
            while (reader.hasNext()) {
                if (reader.next() == XMLStreamConstants.START_ELEMENT
                        && reader.getLocalName().equals(element)) {
                    visitor.visit(reader);
                }
            }
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    /** Returns the start of the part that lists the sheets, with one char for each byte. */
    String workbookText() throws IOException {
        try (InputStream part =
                zip.getInputStream(find(name -> name.matches(WORKBOOK_PART)).orElseThrow())) {
            return new String(part.readNBytes(PROBED_BYTES), StandardCharsets.ISO_8859_1);
        }
    }

    /** Returns a copy of the archive in which the parts with such names have been edited. The rest is not packed again. */
    WorkbookArchive rewriting(Predicate<String> name, PartEditor editor) throws IOException {
        ByteArrayOutputStream copy = new ByteArrayOutputStream(bytes.length);
        try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(copy)) {
            zip.copyRawEntries(out, entry -> !name.test(entry.getName()));
            for (ZipArchiveEntry entry : entries) {
                if (name.test(entry.getName())) {
                    out.putArchiveEntry(new ZipArchiveEntry(entry.getName()));
                    try (InputStream part = zip.getInputStream(entry)) {
                        editor.copy(part, out);
                    }
                    out.closeArchiveEntry();
                }
            }
        }
        return new WorkbookArchive(copy.toByteArray());
    }
}
