package org.settlesim.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Detail;

/** Chooses how much of the files to keep in memory. */
final class KeptDetail {
    /** Up to about half a million rows, every value costs little. A chart cannot show more than the summary holds anyway. */
    private static final long SMALL_BYTES = 8 << 20;

    private KeptDetail() {}

    /** Returns every value where the method needs that, or where it is merely welcome and the files are small. */
    static Detail of(Analyzer analyzer, boolean charted, List<Path> files) {
        if (analyzer.detail() == Detail.EVERY_VALUE && analyzer.method().detail() == Detail.EVERY_VALUE) {
            return Detail.EVERY_VALUE;
        }
        boolean welcome = charted || analyzer.detail() == Detail.EVERY_VALUE;
        return welcome && areSmall(files) ? Detail.EVERY_VALUE : Detail.SUMMARY;
    }

    /** A pipe may be of any length. */
    private static boolean areSmall(List<Path> files) {
        return !files.isEmpty()
                && files.stream().allMatch(Files::isRegularFile)
                && files.stream().mapToLong(file -> file.toFile().length()).sum() <= SMALL_BYTES;
    }
}
