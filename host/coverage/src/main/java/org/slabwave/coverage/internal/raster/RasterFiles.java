package org.slabwave.coverage.internal.raster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slabwave.coverage.internal.format.RasterFile;
import org.slabwave.input.InputException;

/** Finds and opens the rasters that a user names. */
final class RasterFiles {
    // Not the hidden files that macOS leaves beside each file that it copies.
    private static final Pattern RASTER_NAME = Pattern.compile("(?is)[^.].*\\.(tiff?|hgt)");

    private RasterFiles() {}

    static List<RasterFile> open(Path fileOrFolder) {
        return Files.isDirectory(fileOrFolder) ? openFolder(fileOrFolder) : List.of(openFile(fileOrFolder));
    }

    static InputException refusal(Path path, IOException fault) {
        return refusal(path, String.valueOf(fault.getMessage()));
    }

    private static InputException refusal(Path path, String fault) {
        return new InputException(path + ": " + fault, path.toString(), 0, "");
    }

    private static RasterFile openFile(Path path) {
        if (!Files.isRegularFile(path)) {
            throw refusal(path, Files.exists(path) ? "a raster must be a file on a disk" : "no such file or folder");
        }
        if (!Files.isReadable(path)) {
            throw refusal(path, "permission to read it is denied");
        }
        try {
            return RasterFile.open(path);
        } catch (IOException fault) {
            throw refusal(path, fault);
        }
    }

    private static List<RasterFile> openFolder(Path folder) {
        List<RasterFile> files = new ArrayList<>();
        Map<List<Object>, Path> byPixels = new HashMap<>();
        for (Path path : list(folder)) {
            RasterFile file = openFile(path);
            // Agencies pack masks and quality counts beside their tiles, and these would pass for heights.
            Path twin = byPixels.put(
                    List.of(
                            file.system(),
                            file.placement(),
                            file.pixels().width(),
                            file.pixels().height()),
                    path);
            if (twin != null) {
                throw refusal(
                        folder,
                        twin.getFileName() + " and " + path.getFileName()
                                + " cover the same pixels. Keep one in the folder, or list the files that you want");
            }
            files.add(file);
        }
        if (files.isEmpty()) {
            throw refusal(folder, "the folder holds no .tif or .hgt file. Archives and subfolders are not searched");
        }
        return files;
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> paths = Files.list(folder)) {
            return paths.filter(path -> RASTER_NAME
                            .matcher(String.valueOf(path.getFileName()))
                            .matches())
                    .filter(path -> !Files.isDirectory(path))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException fault) {
            throw refusal(folder, "the folder cannot be listed");
        }
    }
}
