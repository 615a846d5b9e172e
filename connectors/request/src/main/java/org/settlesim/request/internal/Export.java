package org.settlesim.request.internal;

import java.util.List;
import org.settlesim.core.Kind;
import org.settlesim.core.Series;
import org.settlesim.files.Dataset;

/** A file that could be read. */
record Export(String file, Dataset data, boolean looksTrimmed) {
    /** Returns the names as a report gives them, with any scenario in them. */
    List<String> seriesNames() {
        return data.series().stream().map(Series::name).toList();
    }

    boolean hasLevel() {
        return data.series().stream().anyMatch(output -> output.kind() == Kind.TIME_WEIGHTED);
    }

    boolean hasClock() {
        return data.series().stream().anyMatch(Series::hasClock);
    }

    /** Returns how many values its longest output has. */
    long values() {
        return data.series().stream().mapToLong(Series::observations).max().orElse(0);
    }
}
