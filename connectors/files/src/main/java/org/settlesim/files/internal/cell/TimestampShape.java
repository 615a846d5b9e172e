package org.settlesim.files.internal.cell;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.settlesim.files.internal.context.Option.DateOrder;

/** The shape of a date or a duration, taken from where the patterns of {@link Timestamps} found its parts. */
final class TimestampShape implements CellShape {
    private static final int MOST_SECOND_DIGITS = 15;
    private static final int YEAR_DIGITS = 4;

    private final boolean isDate;
    private final Field hour;
    private final Field minute;
    private final Field second;
    private final @Nullable String half;
    private Field day = Field.ABSENT;
    private Field month = Field.ABSENT;
    private Field year = Field.ABSENT;
    private Field zoneHour = Field.ABSENT;
    private Field zoneMinute = Field.ABSENT;
    private int namedMonth;
    private boolean orderMatters;
    private boolean west;
    private double namedOffset;
    private long lastDate = -1;
    private double lastMidnight;

    /** @param shift how many digits that the matcher saw before the time stand after it in the cell */
    private TimestampShape(String text, Matcher parts, boolean isDate, int shift) {
        this.isDate = isDate;
        this.hour = field(text, parts, "hour", shift);
        this.minute = field(text, parts, "minute", shift);
        this.second = field(text, parts, "second", shift);
        this.half = parts.group("half");
    }

    /** Takes a cell that is a date in one order or the other, or a duration. */
    static @Nullable CellShape of(String cell) {
        String lower = Timestamps.lowered(cell);
        String text = Timestamps.yearBeforeTime(lower);
        boolean yearMoved = !text.equals(lower);
        Matcher date = Timestamps.DATE.matcher(text);
        Matcher duration = Timestamps.DURATION.matcher(text);
        TimestampShape shape;
        if (date.matches()) {
            shape = new TimestampShape(text, date, true, yearMoved ? YEAR_DIGITS : 0);
            shape.findDate(text, date);
            if (yearMoved) {
                int digits = CellShape.digitsBefore(cell, cell.length());
                shape.year = new Field(digits - YEAR_DIGITS, digits);
                shape.namedOffset = Timestamps.offset(date);
            } else {
                shape.zoneHour = field(text, date, "zoneHour", 0);
                shape.zoneMinute = field(text, date, "zoneMinute", 0);
                shape.west = "-".equals(date.group("east"));
            }
        } else if (duration.matches()) {
            shape = new TimestampShape(text, duration, false, 0);
            shape.day = field(text, duration, "days", 0);
        } else {
            return null;
        }
        return shape.second.length() <= MOST_SECOND_DIGITS ? shape : null;
    }

    private static Field field(String text, Matcher parts, String group, int shift) {
        return parts.start(group) < 0
                ? Field.ABSENT
                : new Field(
                        CellShape.digitsBefore(text, parts.start(group)) - shift,
                        CellShape.digitsBefore(text, parts.end(group)) - shift);
    }

    private void findDate(String text, Matcher date) {
        Field a = field(text, date, "a", 0);
        Field b = field(text, date, "b", 0);
        Field c = field(text, date, "c", 0);
        boolean yearFirst = a.length() == YEAR_DIGITS;
        boolean nameFirst = a.length() == 0;
        year = yearFirst ? a : c;
        month = nameFirst ? a : b;
        day = yearFirst ? c : nameFirst ? b : a;
        namedMonth = month.length() == 0 ? Timestamps.month(date.group(nameFirst ? "a" : "b")) : 0;
        orderMatters = !yearFirst && namedMonth == 0;
    }

    @Override
    public @Nullable CellValue read(byte[] digits, DateOrder order) {
        long minutes = minute.read(digits);
        boolean hasSeconds = second.length() > 0;
        if (minutes >= 60 || (hasSeconds && digits[second.from()] >= 6)) {
            return null;
        }
        double seconds = Timestamps.seconds(
                (double) hour.read(digits),
                half,
                (double) minutes,
                hasSeconds ? PlainNumber.exact(second.read(digits), second.length() - 2) : 0);
        if (!isDate) {
            return new CellValue(CellValue.Type.DURATION, Timestamps.DAY * (double) day.read(digits) + seconds);
        }
        double midnight = midnight(digits, orderMatters && order == DateOrder.MONTH_FIRST);
        double offset = namedOffset + (double) (3600 * zoneHour.read(digits) + 60 * zoneMinute.read(digits));
        return Double.isNaN(midnight)
                ? null
                : new CellValue(CellValue.Type.DATE, midnight + seconds - (west ? -offset : offset));
    }

    /** Returns NaN if the calendar has no such day. */
    private double midnight(byte[] digits, boolean swapped) {
        int y = (int) year.read(digits) + (year.length() == 2 ? 2000 : 0);
        int m = namedMonth + (int) (swapped ? day : month).read(digits);
        int d = (int) (swapped ? month : day).read(digits);
        long date = ((long) y << 32) | ((long) m << 16) | d;
        if (date != lastDate) {
            boolean exists = m >= 1 && m <= 12 && d >= 1 && d <= Month.of(m).length(Year.isLeap(y));
            lastMidnight = exists ? (double) LocalDate.of(y, m, d).toEpochDay() * Timestamps.DAY : Double.NaN;
            lastDate = date;
        }
        return lastMidnight;
    }
}
