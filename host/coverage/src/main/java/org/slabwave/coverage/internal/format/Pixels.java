package org.slabwave.coverage.internal.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Optional;
import org.slabwave.api.NumberText;

/**
 * Reads a file's first band a window at a time. Windows tile the image, and each lies within one block, so that a small map
 * keeps little of a strip that spans a continent. The file is open only during a read, since a folder may hold thousands.
 */
public final class Pixels {
    private static final int MOST_BLOCK_BYTES = 64 << 20;
    private static final int STRIP_WINDOW_WIDTH = 4096;
    private static final int UNCOMPRESSED_WINDOW_HEIGHT = 32;

    private final Path path;
    private final BlockLayout layout;
    private final int windowWidth;
    private final int windowHeight;

    Pixels(Path path, BlockLayout layout, FileBytes file) throws IOException {
        this.path = path;
        this.layout = layout;
        boolean compressed = layout.compression() != Compression.NONE;
        windowWidth = layout.blocksAcross() == 1 ? Math.min(layout.width(), STRIP_WINDOW_WIDTH) : layout.blockWidth();
        windowHeight = !compressed && layout.blockHeight() >= layout.height()
                ? UNCOMPRESSED_WINDOW_HEIGHT
                : layout.blockHeight();
        extent(file, 0);
        extent(file, layout.blocks() - 1);
        long bytesAtOnce = compressed
                ? layout.rowBytes() * layout.blockHeight()
                : (long) windowWidth * windowHeight * layout.pixelBytes();
        if (bytesAtOnce > MOST_BLOCK_BYTES) {
            throw Refusal.unsupported(
                    "blocks of " + NumberText.count(layout.blockWidth()) + " by "
                            + NumberText.count(layout.blockHeight()) + " pixels, which take over "
                            + (MOST_BLOCK_BYTES >> 20) + " MB each",
                    "-co TILED=YES");
        }
    }

    public int width() {
        return layout.width();
    }

    public int height() {
        return layout.height();
    }

    public SampleType type() {
        return layout.type();
    }

    public int windowWidth() {
        return windowWidth;
    }

    public int windowHeight() {
        return windowHeight;
    }

    /** The samples of the window with this upper left pixel, {@link #windowWidth} to a row; none if a sparse file omits it. */
    public Optional<ByteBuffer> read(int left, int top) throws IOException {
        long block = (long) (top / layout.blockHeight()) * layout.blocksAcross() + left / layout.blockWidth();
        try (FileBytes file = new FileBytes(path)) {
            BlockLayout.MapExtent extent = extent(file, block);
            if (extent.length() == 0) {
                return Optional.empty();
            }
            RowReader reader = layout.compression() == Compression.NONE
                    ? storedRows(file, extent, left)
                    : decompressedRows(file, extent, block, left);
            int rows = Math.min(windowHeight, layout.height() - top);
            int sampleBytes = layout.type().bytes;
            ByteBuffer window = ByteBuffer.allocate(windowWidth * rows * sampleBytes);
            for (int row = 0; row < rows; row++) {
                window.position(row * windowWidth * sampleBytes);
                putFirstBand(reader.read(top % layout.blockHeight() + row), window);
            }
            return Optional.of(window.order(layout.order()));
        }
    }

    private BlockLayout.MapExtent extent(FileBytes file, long block) throws IOException {
        BlockLayout.MapExtent extent = layout.table().find(file, block);
        file.require(extent.offset(), extent.length());
        if ((extent.offset() == 0) != (extent.length() == 0) && extent.length() != file.length()) {
            throw Refusal.damaged("a block lacks its place or its length");
        }
        if (layout.compression() == Compression.NONE
                && extent.length() > 0
                && (extent.length() < layout.usedBytes(block)
                        || extent.length() > layout.rowBytes() * layout.blockHeight() * 2)) {
            throw Refusal.damaged("a block is not of the size that the header promises");
        }
        return extent;
    }

    /** Gives the part of a block's row that lies in the window, with all its bands. */
    private interface RowReader {
        ByteBuffer read(int row) throws IOException;
    }

    private RowReader storedRows(FileBytes file, BlockLayout.MapExtent extent, int left) {
        return row ->
                file.read(extent.offset() + row * layout.rowBytes() + firstByte(left), rowLength(left), layout.order());
    }

    private RowReader decompressedRows(FileBytes file, BlockLayout.MapExtent extent, long block, int left)
            throws IOException {
        int rowBytes = (int) layout.rowBytes();
        int blockBytes = rowBytes * layout.blockHeight();
        // No compression doubles its input, so whatever follows is padding.
        byte[] stored = file.read(extent.offset(), (int) Math.min(extent.length(), 2L * blockBytes + 1024));
        byte[] bytes = layout.compression().decompress(stored, (int) layout.usedBytes(block), blockBytes);
        byte[] line = new byte[rowBytes];
        return row -> {
            System.arraycopy(bytes, row * rowBytes, line, 0, rowBytes);
            layout.predictor().undo(line, layout.type().bytes, layout.samplesPerPixel(), layout.order());
            return ByteBuffer.wrap(line).slice((int) firstByte(left), rowLength(left));
        };
    }

    private long firstByte(int left) {
        return (long) (left % layout.blockWidth()) * layout.pixelBytes();
    }

    private int rowLength(int left) {
        return Math.min(windowWidth, layout.width() - left) * layout.pixelBytes();
    }

    private void putFirstBand(ByteBuffer row, ByteBuffer window) {
        if (layout.samplesPerPixel() == 1) {
            window.put(row);
            return;
        }
        for (int pixel = 0; pixel < row.limit(); pixel += layout.pixelBytes()) {
            for (int n = 0; n < layout.type().bytes; n++) {
                window.put(row.get(pixel + n));
            }
        }
    }
}
