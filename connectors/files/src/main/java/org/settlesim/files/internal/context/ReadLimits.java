package org.settlesim.files.internal.context;

/** Sizes beyond which a file is refused. Each is far above real use. */
public final class ReadLimits {
    /** 16 MB, or less where the heap could not hold such a line for long enough to refuse it. */
    public static final int LINE_BYTES = lineMegabytes(Runtime.getRuntime().maxMemory() >> 20) << 20;

    public static final int COLUMNS = 20_000;
    public static final int OUTPUTS = 20_000;
    public static final int REPLICATIONS = 100_000;
    public static final long FILE_BYTES = 1L << 40;
    public static final long SORTED_CELLS = 1L << 30;
    public static final int WORKBOOK_BYTES = 512 << 20;
    public static final long EXPANDED_WORKBOOK_BYTES = 4L << 30;
    public static final int WORKBOOK_EXPANSION = 200;

    /** The largest number that the analysis takes. */
    public static final double MAGNITUDE = 1e100;

    private ReadLimits() {}

    private static int lineMegabytes(long heapMegabytes) {
        return heapMegabytes >= 120 ? 16 : Integer.highestOneBit((int) Math.max(1, heapMegabytes / 7));
    }
}
