package org.slabwave.output.internal.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A file that is written under another name and then renamed, so that it appears whole or not at all. A device or a named
 * pipe cannot be replaced, and is written directly.
 */
public final class AtomicFile implements Closeable {
    private static final int MOST_LINKS = 40;
    private static final Set<Path> unfinished = new HashSet<>();
    private static boolean exiting;

    private final Path target;
    private final Path draft;
    private final FileChannel channel;

    private AtomicFile(Path target, Path draft, FileChannel channel) {
        this.target = target;
        this.draft = draft;
        this.channel = channel;
    }

    /** Starts the file, leaving any of that name as it is until {@link #commit}. */
    public static AtomicFile create(Path name) throws IOException {
        if (isDevice(name)) {
            return new AtomicFile(name, name, FileChannel.open(name, StandardOpenOption.WRITE));
        }
        Path target = followLinks(name.toAbsolutePath());
        if (Files.isDirectory(target)) {
            throw new FileSystemException(name.toString(), null, "it is a folder");
        }
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(name.toString());
        }
        Path draft = draftBeside(target);
        AtomicFile file = new AtomicFile(target, draft, openDraft(draft));
        file.keepPermissions();
        return file;
    }

    /** Whether this is a device or a named pipe. */
    public static boolean isDevice(Path name) {
        return Files.exists(name) && !Files.isRegularFile(name) && !Files.isDirectory(name);
    }

    /** Deletes every file that is still being written. For when the program is stopped. */
    public static synchronized void abandonAll() {
        exiting = true;
        unfinished.forEach(draft -> draft.toFile().delete());
    }

    private static synchronized FileChannel openDraft(Path draft) throws IOException {
        if (exiting) {
            throw new CancellationException();
        }
        FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        unfinished.add(draft);
        return channel;
    }

    private static synchronized void forget(Path draft) throws IOException {
        if (unfinished.remove(draft)) {
            Files.deleteIfExists(draft);
        }
    }

    private static Path followLinks(Path name) throws IOException {
        Path path = name;
        for (int links = 0; Files.isSymbolicLink(path); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(name.toString(), null, "its links form a loop");
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return path;
    }

    private static Path draftBeside(Path target) {
        return target.resolveSibling(
                ".slabwave-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
    }

    private void keepPermissions() {
        PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        try {
            if (old != null && Files.exists(target)) {
                Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
            }
        } catch (IOException noPermissionsHere) {
            // FAT and some network file systems have none to keep.
        }
    }

    /** The file, for writing at any position. */
    public FileChannel channel() {
        return channel;
    }

    /** The file, for writing in order, unbuffered. */
    public OutputStream stream() {
        return Channels.newOutputStream(channel);
    }

    /** A working file on the same disk, which vanishes when closed. */
    public FileChannel scratch() throws IOException {
        return FileChannel.open(
                draftBeside(target),
                StandardOpenOption.CREATE_NEW,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** Gives the file its name. */
    public void commit() throws IOException {
        channel.close();
        if (!draft.equals(target)) {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Deletes the file unless it was committed. */
    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            forget(draft);
        }
    }
}
