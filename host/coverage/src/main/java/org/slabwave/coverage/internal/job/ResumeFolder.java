package org.slabwave.coverage.internal.job;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.slabwave.coverage.internal.radial.SectorFields;

/** Finished sectors on disk, each under its key and with a checksum, so that a stale or damaged one is never used. */
public final class ResumeFolder {
    private static final String ENDING = ".sector";

    private final Path folder;

    public ResumeFolder(Path folder) {
        this.folder = folder;
    }

    Optional<SectorFields> read(Sector sector) {
        byte[] stored;
        try {
            stored = Files.readAllBytes(file(sector));
        } catch (IOException absent) {
            return Optional.empty();
        }
        byte[] content = Arrays.copyOf(stored, Math.max(0, stored.length - Long.BYTES));
        return content.length > 0 && Arrays.equals(stored, withChecksum(sector, content))
                ? Optional.of(SectorFields.of(content))
                : Optional.empty();
    }

    void write(Sector sector, SectorFields fields) throws IOException {
        Files.createDirectories(folder);
        Files.write(file(sector), withChecksum(sector, fields.toBytes()));
    }

    /** Deletes the sectors, and the folder unless it holds anything else. */
    public void delete() throws IOException {
        if (!Files.isDirectory(folder)) {
            return;
        }
        List<Path> files;
        try (Stream<Path> listed = Files.list(folder)) {
            files = listed.toList();
        }
        List<Path> sectors = files.stream()
                .filter(file -> String.valueOf(file.getFileName()).matches("\\p{XDigit}{64}\\" + ENDING))
                .toList();
        for (Path sector : sectors) {
            Files.deleteIfExists(sector);
        }
        if (sectors.size() == files.size()) {
            Files.deleteIfExists(folder);
        }
    }

    private Path file(Sector sector) {
        return folder.resolve(sector.key() + ENDING);
    }

    private static byte[] withChecksum(Sector sector, byte[] content) {
        CRC32 checksum = new CRC32();
        checksum.update(sector.key().getBytes(StandardCharsets.UTF_8));
        checksum.update(content);
        return ByteBuffer.allocate(content.length + Long.BYTES)
                .put(content)
                .putLong(checksum.getValue())
                .array();
    }

    @Override
    public String toString() {
        return folder.toString();
    }
}
