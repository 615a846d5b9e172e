package org.settlesim.files.internal.workbook;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.settlesim.files.internal.cell.Row;
import org.settlesim.files.internal.cell.Timestamps;
import org.settlesim.files.internal.context.NormalForms;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.context.ReadFailure;
import org.settlesim.files.internal.context.ReadLimits;

/** Gives the rows of a sheet as a text file's would be, with dates and clock times written out. */
public final class SheetRows {
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*\"|\\\\.|[_*].|\\[(?![hms]+\\])[^\\]]*\\]|general");
    private static final double LATEST_SERIAL = 2_958_466;

    private enum Shows {
        NUMBER,
        DATE,
        TIME
    }

    private final Sheet sheet;
    private final LocalDateTime epoch;
    private final SharedStrings strings;
    private final ReadContext context;
    private final Map<String, Shows> formats = new HashMap<>();

    SheetRows(Sheet sheet, boolean from1904, SharedStrings strings, ReadContext context) {
        this.strings = strings;
        this.sheet = sheet;
        this.epoch = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
        this.context = context;
    }

    public String name() {
        return sheet.getName();
    }

    public boolean isVisible() {
        return sheet.getVisibility() == SheetVisibility.VISIBLE;
    }

    /** Passes on the rows that are not blank, up to this many. */
    public void read(long most, Consumer<Row> rows) {
        Row row = new Row();
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            Iterator<org.dhatim.fastexcel.reader.Row> source = stream.iterator();
            for (long count = 0; count < most && fill(row, source); ) {
                if (row.width() > 0) {
                    rows.accept(row);
                    count++;
                }
            }
        } catch (IOException | UncheckedIOException | ExcelReaderException e) {
            throw WorkbookArchive.damaged(context);
        }
    }

    private boolean fill(Row row, Iterator<org.dhatim.fastexcel.reader.Row> source) {
        try {
            if (!source.hasNext()) {
                return false;
            }
            org.dhatim.fastexcel.reader.Row cells = source.next();
            row.start(cells.getRowNum() > 0 ? cells.getRowNum() : row.line() + 1);
            for (int i = 0; i < Math.min(cells.getCellCount(), ReadLimits.COLUMNS); i++) {
                add(row, cells.getCell(i));
            }
            return true;
        } catch (ReadFailure e) {
            throw e;
        } catch (RuntimeException e) {
            // The library reports malformed parts with whatever exception they happen to cause.
            throw WorkbookArchive.damaged(context);
        }
    }

    private void add(Row row, @Nullable Cell cell) {
        Object value = cell == null ? null : cell.getValue();
        if (cell != null
                && value instanceof BigDecimal exact
                && Math.abs(exact.doubleValue()) <= ReadLimits.MAGNITUDE) {
            addNumber(row, exact.doubleValue(), shows(cell));
        } else if (cell != null && cell.getType() == CellType.ERROR) {
            row.add(Objects.requireNonNullElse(cell.getRawValue(), "#ERROR!"));
        } else if (cell != null && value == null && cell.getFormula() != null) {
            row.add("=" + cell.getFormula());
        } else {
            String text = value == null ? "" : value.toString();
            if (text.isEmpty() && cell != null && cell.getType() == CellType.STRING) {
                strings.requireAllOf(sheet.getId());
            }
            row.add(NormalForms.trim(text));
        }
    }

    private void addNumber(Row row, double number, Shows shows) {
        long millis = Math.round(number * Timestamps.DAY * 1000);
        if (shows == Shows.NUMBER || number < 0 || number >= LATEST_SERIAL) {
            row.add(number);
        } else if (shows == Shows.DATE) {
            row.add(epoch.plus(Duration.ofMillis(millis)).toString().replaceFirst("T00:00$", ""));
        } else {
            row.add(String.format(
                    Locale.ROOT,
                    "%d:%02d:%02d.%03d",
                    millis / 3_600_000,
                    millis / 60_000 % 60,
                    millis / 1000 % 60,
                    millis % 1000));
        }
    }

    private Shows shows(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        if ((id >= 14 && id <= 17) || id == 22) {
            return Shows.DATE;
        }
        if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) {
            return Shows.TIME;
        }
        return formats.computeIfAbsent(Objects.requireNonNullElse(cell.getDataFormatString(), ""), format -> {
            String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
            if (codes.contains("y") || codes.contains("d")) {
                return Shows.DATE;
            }
            return codes.contains("h") || codes.contains("s") ? Shows.TIME : Shows.NUMBER;
        });
    }
}
