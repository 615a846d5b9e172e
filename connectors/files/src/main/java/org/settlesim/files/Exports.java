package org.settlesim.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.note.Note;
import org.settlesim.core.note.NoteException;
import org.settlesim.files.Follower.LastLine;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.context.ReadFailure;
import org.settlesim.files.internal.context.ReadFailure.Problem;
import org.settlesim.files.internal.place.FileNames;
import org.settlesim.files.internal.place.Places;

/**
 * Reads whole exports, recognised by their content. Files are only ever opened for reading. A thread of the common
 * fork-join pool helps with large text files if one is free, which never changes the result.
 *
 * <pre>{@code
 * Dataset data = Exports.read(List.of(Path.of("wip.dat")), ReadOptions.defaults());
 * }</pre>
 */
public final class Exports {
    private static final int PIECE_BYTES = 1 << 20;

    private Exports() {}

    /**
     * Reads files as one model, as {@link Dataset#join} describes.
     *
     * @throws ExportException if one cannot be read, or is given twice
     */
    public static Dataset read(List<Path> files, ReadOptions options) {
        Objects.requireNonNull(files, "files");
        Objects.requireNonNull(options, "options");
        files.forEach(file -> Objects.requireNonNull(file, "an element of files"));
        return Dataset.join(
                readEach(files, options),
                FileNames.shortest(files.stream().map(Path::toString).toList()));
    }

    static List<Dataset> readEach(List<Path> files, ReadOptions options) {
        try {
            Places.requireDistinct(files.stream().map(Path::toString).toList());
        } catch (NoteException e) {
            throw new ExportException(new ReadFailure(Problem.BROKEN, e.note()));
        }
        List<Dataset> parts = new ArrayList<>();
        for (Path file : files) {
            ReadOptions own = options.asPart(parts.size(), files.size());
            ReadContext context = new ReadContext(file.toString(), own.choices());
            try {
                if (Files.isDirectory(file)) {
                    throw context.error(Problem.INACCESSIBLE, Notes.of("is-a-folder"));
                }
                if (!Files.isRegularFile(file)) {
                    try (InputStream pipe = Files.newInputStream(file)) {
                        parts.add(readStream(context.file(), pipe, own));
                    }
                    continue;
                }

                parts.add(read(file, context, own.progress()));
            } catch (IOException e) {
                throw inaccessible(context, e);
            } catch (ReadFailure e) {
                throw new ExportException(e);
            }
        }
        return parts;
    }

    /**
     * Reads a stream to its end, and leaves it open. A temporary file holds a copy meanwhile, in case the rows have to
     * be read twice.
     *
     * @param name what messages and the {@link org.settlesim.core.Source} call the stream
     * @throws ExportException if it cannot be read
     */
    public static Dataset read(String name, InputStream in, ReadOptions options) {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(in, "in");
        Objects.requireNonNull(options, "options");
        try {
            return readStream(name, in, options);
        } catch (IOException e) {
            throw inaccessible(new ReadContext(name, options.choices()), e);
        }
    }

    static Dataset readStream(String name, InputStream in, ReadOptions options) throws IOException {
        Follower follower = new Follower(name, options);
        byte[] piece = new byte[PIECE_BYTES];
        try (SeekableByteChannel copy = Files.newByteChannel(
                Files.createTempFile("settle", ".tmp"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE)) {
            for (int count = in.read(piece); count >= 0; count = in.read(piece)) {
                ByteBuffer unwritten = ByteBuffer.wrap(piece, 0, count);
                while (unwritten.hasRemaining()) {
                    copy.position(copy.size()).write(unwritten);
                }
                catchUp(follower, copy, piece, share -> {});
            }
            return finish(follower, copy, share -> {});
        }
    }

    private static Dataset read(Path file, ReadContext context, DoubleConsumer progress) throws IOException {
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            Follower.requireWithinLimit(channel.size(), context);
            return finish(new Follower(context), channel, progress);
        }
    }

    private static Dataset finish(Follower follower, SeekableByteChannel channel, DoubleConsumer progress)
            throws IOException {
        byte[] piece = new byte[PIECE_BYTES];
        while (true) {
            catchUp(follower, channel, piece, progress);
            Optional<Dataset> result = follower.snapshot(LastLine.COUNTS);
            if (result.isPresent()) {
                return result.get();
            }
        }
    }

    private static void catchUp(Follower follower, SeekableByteChannel channel, byte[] piece, DoubleConsumer progress)
            throws IOException {
        double size = (double) Math.max(1, channel.size());
        int count;
        while ((count = channel.position(follower.position()).read(ByteBuffer.wrap(piece))) > 0) {
            follower.feed(piece, 0, count);
            progress.accept(Math.min(1, (double) follower.position() / size));
        }
    }

    private static ExportException inaccessible(ReadContext context, IOException cause) {
        if (cause instanceof NoSuchFileException missing && context.file().equals(missing.getFile())) {
            return new ExportException(context.error(Problem.INACCESSIBLE, Notes.of("no-such-file")));
        }
        Note fault = Notes.of("unreadable", cause instanceof AccessDeniedException, String.valueOf(cause.getMessage()));
        return new ExportException(context.error(Problem.INACCESSIBLE, fault));
    }
}
