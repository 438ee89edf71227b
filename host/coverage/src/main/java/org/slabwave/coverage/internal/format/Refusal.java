package org.slabwave.coverage.internal.format;

import java.io.IOException;

/** The two reasons for which a file is not read. */
final class Refusal {
    private Refusal() {}

    /** A form that we do not read, with the options of {@code gdal_translate} that make one that we do. */
    static IOException unsupported(String form, String options) {
        return new IOException("cannot read " + form + ". Convert the file with gdal_translate " + options);
    }

    static IOException damaged(String fault) {
        return new IOException("the file is damaged or incomplete: " + fault);
    }
}
