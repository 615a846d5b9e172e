package org.settlesim.request.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.note.Note;
import org.settlesim.core.note.NoteException;
import org.settlesim.files.Dataset;
import org.settlesim.files.ExportException;
import org.settlesim.files.ExportException.Problem;
import org.settlesim.files.Exports;
import org.settlesim.files.ReadOptions;
import org.settlesim.files.internal.place.FileNames;
import org.settlesim.files.internal.place.OwnResults;
import org.settlesim.files.internal.place.RunNames;

/**
 * Picks the exports from files among which lie notes, settings, pictures and Settle's own results. An export that is
 * damaged or locked is still refused, since the answer would change without it.
 */
final class ExportSieve {
    /** Fewer values are more likely settings than a series, if the exports beside them are much longer. */
    private static final int FEWEST_VALUES = 50;

    private static final int MUCH_LONGER = 10;

    /** Notes and lists of seeds are no longer than this. */
    private static final int MOST_LINES = 200;

    private static final int MOST_LETTERS = 1 << 15;
    private static final int MOST_REASONS = 5;

    /** Endings under which a user expects a file to be read. */
    private static final Pattern DATA_ENDING = Pattern.compile("(?is).*\\.(csv|tsv|dat|xls[xmb]?|ods|gz|zip|vec|sca)");

    private final ReadOptions options;
    private final Map<String, InputStream> streams = new HashMap<>();
    private final Set<String> named;
    private final boolean keepsCopies;
    private final LeftOut leftOut;
    private final Map<String, Export> readable = new HashMap<>();
    private final Map<String, ExportException> failures = new HashMap<>();
    private final Map<String, String> heads = new HashMap<>();
    private final Map<String, String> firstLines = new HashMap<>();

    /**
     * @param streams the content of names that are no files
     * @param named the files that the user vouches for, which are left out only if they are Settle's own
     * @param keepsCopies whether a file may be meant for comparing with its own trimmed copy
     */
    ExportSieve(
            ReadOptions options,
            Map<String, InputStream> streams,
            Set<String> named,
            boolean keepsCopies,
            LeftOut leftOut) {
        this.options = options;
        streams.forEach((name, in) -> this.streams.put(name, new BufferedInputStream(in)));
        this.named = named;
        this.keepsCopies = keepsCopies;
        this.leftOut = leftOut;
    }

    /** Returns whether one of the files is an export whatever lies beside it. */
    boolean holdsSeries(List<String> files) {
        return read(files).stream().anyMatch(export -> export.values() >= FEWEST_VALUES && !export.looksTrimmed());
    }

    /** Judges each file by the others, so it takes all at once. */
    Map<String, Dataset> exportsAmong(List<String> files) {

        if (files.size() == 1 && named.containsAll(files) && isResult(files.get(0))) {
            throw new NoteException(Notes.of("own-results", files.get(0)));
        }
        List<Export> read = read(files);
        List<Export> plain =
                read.stream().filter(export -> !export.looksTrimmed()).toList();
        long longest = read.stream().mapToLong(Export::values).max().orElse(0);
        List<Export> sure = read.stream()
                .filter(export -> export.values() >= FEWEST_VALUES || MUCH_LONGER * export.values() > longest)
                .toList();
        Set<String> replications = sure.size() == read.size() ? Set.of() : replicationsAmong(read);
        List<Export> kept = new ArrayList<>();
        for (Export export : read) {
            String file = export.file();
            if (!(keepsCopies && named.contains(file)) && isTrimmedCopy(export, plain)) {
                leftOut.because(file, Notes.of("trimmed-copy"));
            } else if (!named.contains(file)
                    && !sure.contains(export)
                    && isTableOfSettings(export, sure, replications)) {
                leftOut.because(file, Notes.of("table-of-settings", export.values()));
            } else {
                kept.add(export);
            }
        }
        judgeUnread(files, kept);
        Map<String, Dataset> exports = new LinkedHashMap<>();
        kept.forEach(export -> exports.put(export.file(), export.data()));
        return exports;
    }

    private static Set<String> replicationsAmong(List<Export> exports) {
        RunNames names = new RunNames(exports.stream().map(Export::file).toList(), Set.of());
        return names.pools(file -> true).values().stream()
                .filter(pool -> pool.size() > 1)
                .flatMap(List::stream)
                .collect(Collectors.toSet());
    }

    /** Returns why the first file that was meant as an export is none, if there is one. */
    List<Note> firstReason(List<String> files) {
        return files.stream()
                .filter(ExportSieve::hasDataEnding)
                .flatMap(file -> Optional.ofNullable(failures.get(file)).stream())
                .limit(1)
                .map(ExportException::note)
                .toList();
    }

    private boolean isTrimmedCopy(Export export, List<Export> plain) {
        return export.looksTrimmed()
                && !isNamedLike(export.file(), plain)
                && plain.stream()
                        .anyMatch(other -> inOneFolder(other.file(), export.file())
                                && other.values() >= FEWEST_VALUES
                                && !Collections.disjoint(other.seriesNames(), export.seriesNames()));
    }

    /**
     * A level that seldom changes is short too, but it lies in the folder of the model's other outputs. A rare event is
     * as well, but it has a clock and a file for each run.
     */
    private boolean isTableOfSettings(Export export, List<Export> sure, Set<String> replications) {
        String file = export.file();
        boolean besideExports = sure.stream().anyMatch(other -> inOneFolder(file, other.file()));
        boolean eachRun = export.hasClock() && replications.contains(file);
        return !(export.hasLevel() && besideExports) && !eachRun && !isNamedLike(file, sure) && !startsLike(file, sure);
    }

    /** Leaves out the files that were not read, or refuses if some are damaged exports. */
    private void judgeUnread(List<String> files, List<Export> kept) {
        List<Note> damage = new ArrayList<>();
        for (String file : files) {
            ExportException failure = failures.get(file);
            if (failure != null && isDamaged(file, failure.problem(), kept)) {
                damage.add(failure.note());
            } else if (failure != null && (failure.problem() == Problem.BROKEN || mayBeData(file, kept))) {
                leftOut.because(file, Notes.of("unread-file", failure.note()));
            } else if (!readable.containsKey(file)) {
                leftOut.noExport(file, isResult(file));
            }
        }
        if (!damage.isEmpty()) {
            throw new NoteException(
                    kept.isEmpty()
                            ? damage.get(0)
                            : Notes.of(
                                    "damaged-exports",
                                    damage.stream().limit(MOST_REASONS).toList()));
        }
    }

    private boolean isDamaged(String file, Problem problem, List<Export> kept) {
        return switch (problem) {
            case EMPTY -> false;
            case NOT_AN_EXPORT -> isMissingFrom(file, kept) && mayBeData(file, kept);
            case BROKEN -> kept.isEmpty() || isMissingFrom(file, kept) || startsLike(file, kept) || !isShortText(file);
            case INACCESSIBLE -> true;
        };
    }

    /** Returns whether the file is named like the exports, and is not among them in another format. */
    private boolean isMissingFrom(String file, List<Export> kept) {
        return isNamedLike(file, kept)
                && kept.stream()
                        .noneMatch(export ->
                                inOneFolder(file, export.file()) && stem(file).equalsIgnoreCase(stem(export.file())));
    }

    private static boolean mayBeData(String file, List<Export> kept) {
        return hasDataEnding(file) || (isNamedLike(file, kept) && endsLike(file, kept));
    }

    /** Reads the files that have not been read yet, and returns those that hold values. */
    private List<Export> read(List<String> files) {
        List<String> unread = new ArrayList<>();
        Set<String> trimmed = new HashSet<>();
        for (String file : files) {
            if (readable.containsKey(file) || failures.containsKey(file)) {
                continue;
            }
            String head = head(file);
            if (OwnResults.TRIMMED.matcher(head).lookingAt()) {
                trimmed.add(file);
            }
            if (!OwnResults.isResult(file, head)) {
                unread.add(file);
            }
        }
        for (int i = 0; i < unread.size(); i++) {
            String file = unread.get(i);
            try {
                ReadOptions own = options.asPart(i, unread.size());
                InputStream in = streams.get(file);
                Dataset data = in == null ? Exports.read(List.of(Path.of(file)), own) : Exports.read(file, in, own);
                readable.put(file, new Export(file, data, trimmed.contains(file)));
            } catch (ExportException e) {
                if (named.contains(file)) {
                    throw e;
                }
                failures.put(file, e);
            }
        }
        return files.stream().map(readable::get).filter(Objects::nonNull).toList();
    }

    private static boolean isNamedLike(String file, List<Export> exports) {
        String form = withoutNumbers(stem(file));
        return exports.stream()
                .anyMatch(export -> withoutNumbers(stem(export.file())).equals(form));
    }

    private static boolean endsLike(String file, List<Export> exports) {
        String ending = file.substring(FileNames.withoutEnding(file).length());
        return exports.stream().anyMatch(export -> export.file().endsWith(ending));
    }

    private boolean startsLike(String file, List<Export> exports) {
        String line = firstLine(file);
        return exports.stream().anyMatch(export -> firstLine(export.file()).equals(line));
    }

    private String firstLine(String file) {
        return firstLines.computeIfAbsent(
                file,
                any -> withoutNumbers(head(file).strip().lines().findFirst().orElse("")));
    }

    private static String withoutNumbers(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("-?[0-9][0-9.]*", "0");
    }

    private boolean isShortText(String file) {
        String head = head(file);
        return head.length() <= MOST_LETTERS && head.lines().count() <= MOST_LINES && head.indexOf('\0') < 0;
    }

    private boolean isResult(String file) {
        return OwnResults.isResult(file, head(file));
    }

    /** A stream shows its head only before it is read, so that is kept. */
    private String head(String file) {
        InputStream in = streams.get(file);
        return in == null ? OwnResults.head(Path.of(file)) : heads.computeIfAbsent(file, any -> peek(in));
    }

    private static String peek(InputStream in) {
        try {
            in.mark(OwnResults.HEAD_BYTES);
            byte[] head = in.readNBytes(OwnResults.HEAD_BYTES);
            in.reset();
            return new String(head, StandardCharsets.UTF_8);
        } catch (IOException e) {
            // Its reader will say what is wrong.
            return "";
        }
    }

    private static boolean hasDataEnding(String file) {
        return DATA_ENDING.matcher(file).matches();
    }

    private boolean inOneFolder(String one, String other) {
        return streams.containsKey(one)
                || FileNames.folder(FileNames.absolute(one)).equals(FileNames.folder(FileNames.absolute(other)));
    }

    private static String stem(String file) {
        return FileNames.withoutEnding(FileNames.last(file));
    }
}
