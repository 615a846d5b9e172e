package org.settlesim.files;

import java.util.List;
import java.util.Objects;
import org.settlesim.core.Series;
import org.settlesim.core.Source;
import org.settlesim.files.internal.context.ReadFailure;
import org.settlesim.files.internal.context.ReadOutput;
import org.settlesim.files.internal.context.ReadResult;

/** The outputs found in one or more files, in the files' order, and how each file was read. Immutable. */
public final class Dataset {
    private final ReadResult result;
    private final List<Series> series;

    Dataset(ReadResult result) {
        this.result = new ReadResult(List.copyOf(result.outputs()), List.copyOf(result.sources()));
        this.series = result.outputs().stream().map(ReadOutput::noted).toList();
    }

    /**
     * Returns several files as one model: outputs of the same name, in any letter case, become replications.
     *
     * @throws ExportException if the files disagree on an output's kind, on having a clock or on its unit
     */
    public static Dataset join(List<Dataset> parts) {
        List<ReadResult> results = Objects.requireNonNull(parts, "parts").stream()
                .map(part -> Objects.requireNonNull(part, "an element of parts").result)
                .toList();
        try {
            return new Dataset(ReadResult.join(results));
        } catch (ReadFailure e) {
            throw new ExportException(e);
        }
    }

    /**
     * Returns one series for each output, with all its replications, ready for an {@link org.settlesim.core.Analyzer}.
     */
    public List<Series> series() {
        return series;
    }

    /** Returns the outputs in the order of {@link #series()}, with their scenarios and the labels of their runs. */
    List<ReadOutput> outputs() {
        return result.outputs();
    }

    /** Returns one source for each file, or for each sheet that was read from a workbook. */
    public List<Source> sources() {
        return result.sources();
    }
}
