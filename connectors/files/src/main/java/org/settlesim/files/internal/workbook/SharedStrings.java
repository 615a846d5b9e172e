package org.settlesim.files.internal.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.files.internal.context.ReadContext;

/**
 * Finds and checks the shared string table, in which a workbook keeps the text of its cells. The library finds it only
 * by an Override in the content types, which not every writer gives, and reads a string that it lacks as blank.
 * The styles, which show what is a date, have to be declared in the same way.
 */
final class SharedStrings {
    private static final String CONTENT_TYPE =
            "application/vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml";

    private static final String STYLES_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml";

    private final WorkbookArchive archive;
    private final ReadContext context;
    private final ZipArchiveEntry contentTypes;
    private final Map<String, String> typesByPath = new LinkedHashMap<>();
    private final Map<String, String> pathsById = new HashMap<>();
    private final Set<String> checkedSheets = new HashSet<>();
    private final @Nullable ZipArchiveEntry table;
    private final @Nullable ZipArchiveEntry styles;
    private long size = -1;

    SharedStrings(WorkbookArchive archive, ReadContext context) throws IOException {
        this.archive = archive;
        this.context = context;
        this.contentTypes = required(archive, "[Content_Types].xml");
        archive.visit(
                contentTypes,
                "Override",
                part -> typesByPath.put(attribute(part, "PartName"), attribute(part, "ContentType")));
        String workbook = typesByPath.entrySet().stream()
                .filter(part -> part.getValue().endsWith(".main+xml"))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("/xl/workbook.xml");
        String folder = workbook.substring(0, workbook.lastIndexOf('/') + 1);
        List<String> places = new ArrayList<>(declaredPaths(CONTENT_TYPE));
        List<String> stylePlaces = new ArrayList<>(declaredPaths(STYLES_TYPE));
        archive.visit(
                required(archive, folder + "_rels/" + workbook.substring(folder.length()) + ".rels"),
                "Relationship",
                link -> {
                    String target = attribute(link, "Target");
                    String path = target.startsWith("/") ? target : folder + target;
                    pathsById.put(attribute(link, "Id"), path);
                    if (attribute(link, "Type").endsWith("/sharedStrings")) {
                        places.add(path);
                    } else if (attribute(link, "Type").endsWith("/styles")) {
                        stylePlaces.add(path);
                    }
                });
        this.table = firstPart(archive, places);
        this.styles = firstPart(archive, stylePlaces);
    }

    boolean hasStyles() {
        return styles != null;
    }

    private static @Nullable ZipArchiveEntry firstPart(WorkbookArchive archive, List<String> places) {
        return places.stream()
                .flatMap(path -> archive.part(path).stream())
                .findFirst()
                .orElse(null);
    }

    private static ZipArchiveEntry required(WorkbookArchive archive, String path) throws IOException {
        return archive.part(path).orElseThrow(() -> new IOException("There is no part " + path));
    }

    private static String attribute(XMLStreamReader element, String name) {
        return Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
    }

    private List<String> declaredPaths(String type) {
        return typesByPath.entrySet().stream()
                .filter(part -> part.getValue().equals(type))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Returns the archive's bytes, with the content types rewritten if they do not lead the library to the table. */
    byte[] declaringArchive() throws IOException {
        Map<String, String> types = new LinkedHashMap<>(typesByPath);
        declare(table, CONTENT_TYPE, types);
        declare(styles, STYLES_TYPE, types);
        if (types.equals(typesByPath)) {
            return archive.bytes();
        }
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(content, "UTF-8");
            xml.writeStartElement("Types");
            for (Map.Entry<String, String> part : types.entrySet()) {
                xml.writeEmptyElement("Override");
                xml.writeAttribute("PartName", part.getKey());
                xml.writeAttribute("ContentType", part.getValue());
            }
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
        return archive.rewriting(contentTypes.getName()::equals, (part, out) -> content.writeTo(out))
                .bytes();
    }

    private static void declare(@Nullable ZipArchiveEntry part, String type, Map<String, String> types) {
        if (part != null) {
            types.values().removeIf(type::equals);
            types.put("/" + part.getName(), type);
        }
    }

    /**
     * Refuses a sheet that refers to a string beyond the end of the table. That takes a pass over the sheet, so it is
     * done once, and only when a text cell has come out blank.
     */
    void requireAllOf(String sheetId) {
        if (checkedSheets.contains(sheetId)) {
            return;
        }
        try {
            countOnce();
            archive.visit(required(archive, pathsById.getOrDefault(sheetId, "")), "c", this::requireString);
        } catch (IOException e) {
            throw WorkbookArchive.damaged(context);
        }
        checkedSheets.add(sheetId);
    }

    private void countOnce() throws IOException {
        if (size < 0) {
            size = 0;
            if (table != null) {
                archive.visit(table, "si", string -> size++);
            }
        }
    }

    private void requireString(XMLStreamReader cell) throws XMLStreamException {
        if (!attribute(cell, "t").equals("s")) {
            return;
        }
        String address = attribute(cell, "r");
        while (!(cell.isEndElement() && cell.getLocalName().equals("c"))) {
            cell.next();
            String index = cell.isStartElement() && cell.getLocalName().equals("v")
                    ? cell.getElementText().strip()
                    : "";
            if (!index.isEmpty() && Long.parseLong(index) >= size) {
                throw context.broken(Notes.of("workbook-lost-text", address.isEmpty(), address));
            }
        }
    }
}
