package org.slabwave.output.internal.rows;

import java.io.IOException;
import org.slabwave.composer.AntennaResult;

/** Takes an antenna job's results, in order. */
public interface AntennaWriter {
    void write(AntennaResult result) throws IOException;

    /** There are no more. */
    default void finish() throws IOException {}
}
