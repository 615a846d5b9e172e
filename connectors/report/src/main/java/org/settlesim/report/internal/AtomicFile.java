package org.settlesim.report.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Optional;
import java.util.Random;

/**
 * Writes UTF-8 text to a hidden draft and renames that into place, so that a reader sees all of the old file or all of
 * the new, and a failure leaves the old one as it was. Whether a file may be replaced is for the caller to say.
 */
public final class AtomicFile {
    private static final int MOST_LINKS = 40;

    /** Text that is made while it is written. */
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private AtomicFile() {}

    /** Replaces a file that another program polls. It fails rather than write in place, so the caller tries again. */
    public static void replace(Path file, String text) throws IOException {
        // One name, so that the next watcher takes over a draft that a killed one left.
        Path draft = file.resolveSibling("." + file.getFileName() + ".tmp");
        try {
            fill(draft, out -> out.write(text));
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            discard(draft);
        }
    }

    /** Writes as {@link #write(Path, String)} does, after making any folders that are missing. */
    public static void writeWithFolders(Path file, String text) throws IOException {
        Path folder = file.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        write(file, text);
    }

    public static void write(Path file, String text) throws IOException {
        write(file, out -> out.write(text));
    }

    /**
     * Writes a file that the user named. Symbolic links and POSIX permissions are kept, and a read-only file is refused.
     * What cannot be renamed over is written in place: a device or pipe, a file in a read-only folder, or one that a
     * Windows program is reading.
     */
    public static void write(Path file, Content content) throws IOException {
        Optional<Path> target = renameTarget(file);
        Optional<Path> draft = target.isPresent() ? newDraft(target.get()) : Optional.empty();
        if (draft.isEmpty()) {
            fill(file, content);
            return;
        }
        try {
            copyPermissions(target.get(), draft.get());
            fill(draft.get(), content);
            publish(draft.get(), target.get());
        } finally {
            discard(draft.get());
        }
    }

    /** Returns the end of the chain of links, or nothing if no ordinary file can be put there. */
    private static Optional<Path> renameTarget(Path file) throws IOException {
        if (Files.exists(file) && !(Files.isRegularFile(file) && Files.isWritable(file))) {
            return Optional.empty();
        }
        Path path = file.toAbsolutePath();
        for (int links = 0; links < MOST_LINKS && !isDescriptor(path); links++) {
            if (!Files.isSymbolicLink(path)) {
                return Optional.of(path);
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return Optional.empty();
    }

    /** /dev/stdout leads through one of these to a file that the shell holds open. */
    private static boolean isDescriptor(Path path) {
        return path.startsWith("/proc") || path.startsWith("/dev/fd");
    }

    private static Optional<Path> newDraft(Path target) throws IOException {
        try {
            return Optional.of(Files.createFile(draftFor(target)));
        } catch (FileSystemException e) {
            // Writing in place then works, or fails under the name that the user knows.
            if (e instanceof AccessDeniedException || !Files.exists(target)) {
                return Optional.empty();
            }
            throw e;
        }
    }

    /** Each draft has a name of its own, since parallel runs may write one report at once. */
    private static Path draftFor(Path file) {
        return file.resolveSibling(".settle-" + Long.toHexString(new Random().nextLong()) + ".tmp");
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view != null && Files.exists(from)) {
            try {
                view.setPermissions(Files.getPosixFilePermissions(from));
            } catch (FileSystemException e) {
                // Some shares and memory sticks give every file the same permissions, and refuse a change.
            }
        }
    }

    private static void fill(Path file, Content content) throws IOException {
        try (Writer out =
                new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(file), StandardCharsets.UTF_8))) {
            content.writeTo(out);
        }
    }

    private static void publish(Path draft, Path target) throws IOException {
        try {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (FileSystemException held) {
            try (OutputStream out = Files.newOutputStream(target)) {
                Files.copy(draft, out);
            }
        }
    }

    private static void discard(Path draft) {
        try {
            Files.deleteIfExists(draft);
        } catch (IOException e) {
            // A stray hidden draft is no reason to fail, or to hide the failure that left it.
        }
    }
}
