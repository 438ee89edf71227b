package org.slabwave.coverage.internal.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The fields that describe one image of a TIFF or BigTIFF file. */
final class TiffDirectory {
    private static final int TIFF_VERSION = 42;
    private static final int BIG_TIFF_VERSION = 43;
    private static final int MOST_FIELDS = 4096;
    private static final int TAG_AND_TYPE_BYTES = 4;

    private final FileBytes file;
    private final ByteOrder order;
    private final SampleType offsetType;
    private final Map<Integer, TiffField> fields = new HashMap<>();
    private final long nextOffset;

    private TiffDirectory(FileBytes file, ByteOrder order, SampleType offsetType, long offset) throws IOException {
        this.file = file;
        this.order = order;
        this.offsetType = offsetType;
        SampleType countType = offsetType == SampleType.UINT64 ? SampleType.UINT64 : SampleType.UINT16;
        long count = read(countType, offset);
        if (count > MOST_FIELDS) {
            throw Refusal.damaged("a TIFF directory has " + count + " fields");
        }
        int fieldBytes = TAG_AND_TYPE_BYTES + 2 * offsetType.bytes;
        long first = offset + countType.bytes;
        for (int n = 0; n < count; n++) {
            TiffField field = readField(first + (long) n * fieldBytes);
            if (fields.put(field.tag(), field) != null) {
                throw Refusal.damaged("TIFF tag " + field.tag() + " appears twice");
            }
        }
        nextOffset = read(offsetType, first + count * fieldBytes);
    }

    static TiffDirectory first(FileBytes file) throws IOException {
        String start = new String(file.read(0, (int) Math.min(4, file.length())), StandardCharsets.ISO_8859_1);
        ByteOrder order = start.startsWith("II") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        int version = start.matches("(?s)(II|MM)..") ? file.read(2, 2, order).getChar(0) : 0;
        if (version != TIFF_VERSION && version != BIG_TIFF_VERSION) {
            throw start.startsWith("PK") || start.startsWith("\u001f\u008b")
                    ? new IOException("it is a zip or gzip archive: unpack it first")
                    : Refusal.unsupported("it, since it is neither a GeoTIFF nor an SRTM .hgt file", "-of GTiff");
        }
        SampleType offsetType = version == TIFF_VERSION ? SampleType.UINT32 : SampleType.UINT64;
        long offset = (long) offsetType.get(file.read(offsetType.bytes, offsetType.bytes, order), 0);
        return new TiffDirectory(file, order, offsetType, offset);
    }

    private long read(SampleType type, long offset) throws IOException {
        return (long) type.get(file.read(offset, type.bytes, order), 0);
    }

    private TiffField readField(long offset) throws IOException {
        ByteBuffer head = file.read(offset, TAG_AND_TYPE_BYTES, order);
        int type = head.getChar(2);
        long count = read(offsetType, offset + TAG_AND_TYPE_BYTES);
        long slot = offset + TAG_AND_TYPE_BYTES + offsetType.bytes;
        boolean fitsSlot = (double) count * TiffField.valueBytes(type) <= offsetType.bytes;
        return new TiffField(head.getChar(0), type, count, fitsSlot ? slot : read(offsetType, slot), order);
    }

    /** The next image: an overview, a mask or another page. */
    Optional<TiffDirectory> next() throws IOException {
        return nextOffset == 0 ? Optional.empty() : Optional.of(new TiffDirectory(file, order, offsetType, nextOffset));
    }

    ByteOrder order() {
        return order;
    }

    boolean has(TiffTag tag) {
        return fields.containsKey(tag.code);
    }

    TiffField field(TiffTag tag) throws IOException {
        TiffField field = fields.get(tag.code);
        if (field == null) {
            throw Refusal.damaged("TIFF tag " + tag.code + " is missing");
        }
        return field;
    }

    long integer(TiffTag tag) throws IOException {
        return field(tag).integer(file, 0);
    }

    long integer(TiffTag tag, long otherwise) throws IOException {
        return has(tag) ? integer(tag) : otherwise;
    }

    /** The field's values; none if it is absent. */
    double[] numbers(TiffTag tag) throws IOException {
        return has(tag) ? field(tag).numbers(file) : new double[0];
    }

    /** The field's text; empty if it is absent. */
    String text(TiffTag tag) throws IOException {
        return has(tag) ? field(tag).text(file) : "";
    }
}
