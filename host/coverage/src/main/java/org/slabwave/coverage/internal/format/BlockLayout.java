package org.slabwave.coverage.internal.format;

import java.io.IOException;
import java.nio.ByteOrder;

/**
 * How a file stores its first band: in blocks, which are strips or tiles, row by row.
 *
 * @param samplesPerPixel how many bands are interleaved in a block
 */
record BlockLayout(
        int width,
        int height,
        int blockWidth,
        int blockHeight,
        int samplesPerPixel,
        SampleType type,
        ByteOrder order,
        Compression compression,
        Predictor predictor,
        Table table) {
    /** Where a block is in the file. A sparse file leaves out blocks, and gives them no length. */
    record MapExtent(long offset, long length) {}

    /** Finds a block by its number. */
    interface Table {
        MapExtent find(FileBytes file, long block) throws IOException;
    }

    int blocksAcross() {
        return (width - 1) / blockWidth + 1;
    }

    long blocks() {
        return (long) blocksAcross() * ((height - 1) / blockHeight + 1);
    }

    int pixelBytes() {
        return samplesPerPixel * type.bytes;
    }

    long rowBytes() {
        return (long) blockWidth * pixelBytes();
    }

    /** The bytes of a block's rows that lie in the image. */
    long usedBytes(long block) {
        return rowBytes() * Math.min(blockHeight, height - block / blocksAcross() * blockHeight);
    }
}
