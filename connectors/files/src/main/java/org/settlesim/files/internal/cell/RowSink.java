package org.settlesim.files.internal.cell;

/** Takes the rows of a text file or a sheet, in order. */
public interface RowSink {
    /** Takes the next row that is not blank. The row may be overwritten afterwards. */
    void add(Row row);

    /**
     * Is offered the rows that follow the one just added, and returns how many it took from the start. The others come
     * through {@link #add}. Like that row they hold nothing but numbers, and have its width.
     *
     * @param cells the rows end to end, from the given index
     */
    default int addNumbers(double[] cells, int from, int width, int rows) {
        return 0;
    }
}
