package org.settlesim.files.internal.cell;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.settlesim.files.internal.context.Option.DateOrder;

/** Reads dates and clock times as spreadsheets and simulators write them, whatever the machine's locale. */
public final class Timestamps {
    public static final double DAY = 86_400;

    private static final String TIME =
            "(?<hour>\\d{1,6}):(?<minute>[0-5]\\d)(?::(?<second>[0-5]\\d(?:[.,]\\d+)?))?(?: ?(?<half>[ap])\\.?m\\.?)?";
    private static final String ZONE =
            "(?: ?(?:z|utc|gmt)?(?:(?<east>[-+])(?<zoneHour>\\d\\d?):?(?<zoneMinute>\\d\\d)?)?)";
    static final Pattern DURATION = Pattern.compile("(?:(?<days>\\d{1,6})(?: days?,? |d |\\.))?" + TIME);
    static final Pattern DATE =
            Pattern.compile("(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?(?<a>\\d{1,4}|[a-z]{3,9})(?<between>[-/. ]) ?"
                    + "(?<b>\\d{1,2}|[a-z]{3,9})(?:[-/.,]? |[-/.])(?<c>\\d{1,4})(?:(?:t|,? +)" + TIME + ZONE + ")?");
    /** As Java prints a date, and so AnyLogic: Thu Feb 24 08:00:00 CET 2022. */
    private static final Pattern YEAR_AFTER_TIME =
            Pattern.compile("[a-z]{3} ([a-z]{3}) +(\\d\\d?) ([\\d:]{8})(?: ([a-z]{3,4}))? (\\d{4})");

    private static final Pattern SUMMER_TIME = Pattern.compile("[cew]est|bst|[a-z]+dt");

    private Timestamps() {}

    /** Returns a duration, a date or {@link CellValue#TEXT}. The order matters only where the year comes last. */
    public static CellValue read(String cell, DateOrder order) {
        if (!mayBeOne(cell)) {
            return CellValue.TEXT;
        }
        String text = yearBeforeTime(lowered(cell));
        Matcher date = DATE.matcher(text);
        if (date.matches()) {
            try {
                return new CellValue(
                        CellValue.Type.DATE,
                        (double) day(date, order).toEpochDay() * DAY + seconds(date) - offset(date));
            } catch (DateTimeException | NumberFormatException notADate) {
                return CellValue.TEXT;
            }
        }
        Matcher duration = DURATION.matcher(text);
        return duration.matches()
                ? new CellValue(CellValue.Type.DURATION, DAY * part(duration, "days") + seconds(duration))
                : CellValue.TEXT;
    }

    static String lowered(String cell) {
        return cell.toLowerCase(Locale.ROOT).replace('\u202F', ' ').replace('\u00A0', ' ');
    }

    static String yearBeforeTime(String text) {
        Matcher printed = YEAR_AFTER_TIME.matcher(text);
        if (!printed.matches()) {
            return text;
        }
        boolean summer = printed.group(4) != null
                && SUMMER_TIME.matcher(printed.group(4)).matches();
        return printed.replaceFirst("$2 $1 $5 $3") + (summer ? "+01" : "");
    }

    /** A quick test that spares most cells the patterns: it takes a colon, or two of the marks within a date. */
    private static boolean mayBeOne(String cell) {
        if (cell.length() < 4 || !(Character.isDigit(cell.charAt(0)) || cell.indexOf(' ') > 0)) {
            return false;
        }
        if (cell.indexOf(':') > 0) {
            return true;
        }
        int marks = 0;
        for (int i = 0; i < cell.length(); i++) {
            marks += "-/. \u00A0".indexOf(cell.charAt(i)) >= 0 ? 1 : 0;
        }
        return marks >= 2 && (cell.indexOf(',') < 0 || cell.indexOf(' ') > 0);
    }

    private static LocalDate day(Matcher date, DateOrder order) {
        String a = date.group("a");
        String b = date.group("b");
        String c = date.group("c");
        if (a.length() == 4 && Character.isDigit(a.charAt(0))) {
            return LocalDate.of(Integer.parseInt(a), month(b), Integer.parseInt(c));
        }
        boolean named = Character.isLetter(a.charAt(0)) || Character.isLetter(b.charAt(0));
        if (c.length() % 2 != 0 || (!named && date.group("between").equals(" "))) {
            throw new DateTimeException("Three numbers in a row are not a date.");
        }
        int year = Integer.parseInt(c) + (c.length() == 2 ? 2000 : 0);
        boolean monthFirst = named ? Character.isLetter(a.charAt(0)) : order == DateOrder.MONTH_FIRST;
        return LocalDate.of(year, month(monthFirst ? a : b), Integer.parseInt(monthFirst ? b : a));
    }

    static int month(String text) {
        for (Month month : Month.values()) {
            if (month.name().regionMatches(true, 0, text, 0, text.length())) {
                return month.getValue();
            }
        }
        return Integer.parseInt(text);
    }

    private static double seconds(Matcher time) {
        return seconds(part(time, "hour"), time.group("half"), part(time, "minute"), part(time, "second"));
    }

    /** @param half "a" or "p" on a clock of twelve hours */
    static double seconds(double hour, @Nullable String half, double minute, double second) {
        double ofDay = half == null ? hour : (int) hour % 12 + (half.equals("p") ? 12 : 0);
        return 3600 * ofDay + 60 * minute + second;
    }

    static double offset(Matcher date) {
        double size = 3600 * part(date, "zoneHour") + 60 * part(date, "zoneMinute");
        return "-".equals(date.group("east")) ? -size : size;
    }

    private static double part(Matcher matcher, String group) {
        String text = matcher.group(group);
        return text == null ? 0 : Double.parseDouble(text.replace(',', '.'));
    }
}
