package org.slabwave.input.internal.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.slabwave.input.InputException;

/** The one text reader. It refuses what is too large or is not text, and never holds an ordinary file in memory. */
public final class TextFile {
    private static final int BYTES_PER_MB = 1_000_000;
    private static final int OPENING_CHARACTERS = 1 << 16;

    private final Place place;
    private final Encoding.Bytes bytes;
    private final long byteCount;
    private final Encoding encoding;

    private TextFile(String name, Encoding.Bytes bytes, long byteCount, int limitMb) throws IOException {
        place = Place.of(name);
        this.bytes = bytes;
        this.byteCount = byteCount;
        requireAtMost(limitMb);
        encoding = Encoding.detect(bytes, place);
    }

    /** Opens a file; a failure to do so is reported at the place that named it. */
    public static TextFile read(Path file, int limitMb, Place namedAt) {
        String name = file.toString();
        try {
            if (Files.isRegularFile(file)) {
                return new TextFile(name, () -> Files.newInputStream(file), Files.size(file), limitMb);
            }
            if (Files.isDirectory(file)) {
                throw new IOException("it is a folder");
            }
            try (InputStream pipe = Files.newInputStream(file)) {
                return read(pipe, name, limitMb);
            }
        } catch (IOException e) {
            throw cannotRead(name, namedAt, e);
        }
    }

    public static TextFile read(InputStream in, String name, int limitMb) {
        try {
            byte[] all = in.readNBytes(limitMb * BYTES_PER_MB + 1);
            return new TextFile(name, () -> new ByteArrayInputStream(all), all.length, limitMb);
        } catch (IOException e) {
            throw cannotRead(name, Place.of(name), e);
        }
    }

    private static InputException cannotRead(String name, Place namedAt, IOException fault) {
        return namedAt.refuse("cannot read " + (namedAt.key().isEmpty() ? "it" : "'" + name + "'") + ": "
                + reason(fault)
                + (fault instanceof NoSuchFileException && !namedAt.key().isEmpty()
                        ? "; a name counts from the scenario's folder"
                        : ""));
    }

    private static @Nullable String reason(IOException fault) {
        if (fault instanceof NoSuchFileException) {
            return "there is no such file";
        }
        if (fault instanceof AccessDeniedException) {
            return "permission denied";
        }
        return fault instanceof FileSystemException ofFile ? ofFile.getReason() : fault.getMessage();
    }

    public InputException cannotRead(IOException fault) {
        return cannotRead(place.file(), place, fault);
    }

    public void requireAtMost(int limitMb) {
        InputLimits.require((double) byteCount / BYTES_PER_MB, limitMb, "MB for a file of this kind", place);
    }

    public void warnIfEncodingIsDoubtful(Warnings warnings) {
        if (encoding.doubtful()) {
            warnings.add(place, "is not UTF-8, so it is read as Windows-1252; if names look wrong, save it as UTF-8");
        }
    }

    public Place place() {
        return place;
    }

    public long byteCount() {
        return byteCount;
    }

    public Reader open() throws IOException {
        InputStream in = bytes.open();
        Reader text = new InputStreamReader(in, encoding.charset());
        in.skipNBytes(encoding.markBytes());
        return text;
    }

    public String content() {
        return start(Integer.MAX_VALUE);
    }

    /** The first part of the text, enough to tell its format. */
    public String opening() {
        return start(OPENING_CHARACTERS);
    }

    private String start(int characters) {
        try (Reader text = open()) {
            StringBuilder read = new StringBuilder((int) Math.min(characters, byteCount));
            char[] part = new char[1 << 13];
            for (int count = text.read(part); count >= 0 && read.length() < characters; count = text.read(part)) {
                read.append(part, 0, count);
            }
            return read.toString();
        } catch (IOException e) {
            throw cannotRead(e);
        }
    }
}
