package org.settlesim.files.internal.scenario;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the patterns again in a list of files, since a shell turns {@code a*.csv b*.csv} into one list. */
public final class FileGroups {
    static final String REPLICATION_WORD = "replication|replicate|rep|run|seed|trial|r";

    private static final Pattern WORDED =
            Pattern.compile("(?is)(.*(?<!\\p{L})(?:" + REPLICATION_WORD + ")[-_ =]?)([0-9]+)(.*)");
    private static final Pattern LAST_NUMBER = Pattern.compile("(?s)(.*?)([0-9]+)([^0-9]*)");
    private static final int MOST_DIGITS = 9;

    private FileGroups() {}

    /** Returns the files under patterns that have a * for the number of the replication. */
    public static Map<String, List<String>> byNumber(List<String> files) {
        return by(files, file -> {
            Matcher parts = numbered(file);
            return parts.matches() ? parts.group(1) + "*" + parts.group(3) + file.substring(parts.end()) : file;
        });
    }

    public static Map<String, List<String>> byFolder(List<String> files) {
        return by(files, FileNames::folder);
    }

    private static Map<String, List<String>> by(List<String> files, UnaryOperator<String> key) {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        files.forEach(file -> groups.computeIfAbsent(key.apply(file), any -> new ArrayList<>())
                .add(file));
        groups.values().forEach(group -> group.sort(FileNames.NATURAL_ORDER));
        return groups;
    }

    /** Prefers a number in the file's own name, and one after a word such as "run". */
    private static Matcher numbered(String file) {
        String path = FileNames.withoutEnding(file);
        Matcher worded = WORDED.matcher(path);
        int name = FileNames.folder(file).length();
        boolean numberInName = LAST_NUMBER
                .matcher(path.substring(Math.min(name, path.length())))
                .matches();
        return worded.matches() && (worded.start(2) >= name || !numberInName) ? worded : LAST_NUMBER.matcher(path);
    }

    /** Returns whether several files count from 0 or 1 without a gap, or call their number a run or a seed. */
    public static boolean lookLikeReplications(List<String> group) {
        if (group.size() < 2) {
            return false;
        }
        IntSummaryStatistics numbers = new IntSummaryStatistics();
        for (String file : group) {
            Matcher parts = numbered(file);
            if (parts.pattern().equals(WORDED)) {
                return true;
            }
            if (!parts.matches() || parts.group(2).length() > MOST_DIGITS) {
                return false;
            }
            numbers.accept(Integer.parseInt(parts.group(2)));
        }
        return numbers.getMin() <= 1 && numbers.getMax() - numbers.getMin() == group.size() - 1;
    }
}
