package org.settlesim.files.internal.cell;

/**
 * What a cell means.
 *
 * @param number seconds for a duration, seconds since 1970 for a date, and NaN where there is no number
 * @param unit what stood beside a number, such as "%", or nothing
 * @param grouped whether the number had thousands separators
 */
public record CellValue(Type type, double number, String unit, boolean grouped) {
    public static final CellValue MISSING = new CellValue(Type.MISSING, Double.NaN);
    public static final CellValue INFINITE = new CellValue(Type.INFINITE, Double.NaN);
    public static final CellValue TEXT = new CellValue(Type.TEXT, Double.NaN);

    public enum Type {
        NUMBER,
        DURATION,
        DATE,
        TEXT,
        INFINITE,
        MISSING
    }

    public CellValue(Type type, double number) {
        this(type, number, "", false);
    }

    public boolean isNumber() {
        return type == Type.NUMBER;
    }

    /** Returns whether it is a number, a duration or a date. */
    public boolean isQuantity() {
        return !Double.isNaN(number);
    }
}
