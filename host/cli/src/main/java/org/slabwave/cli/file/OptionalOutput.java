package org.slabwave.cli.file;

import java.io.IOException;
import java.io.OutputStream;
import org.slabwave.cli.status.Failures;

/** Standard output while files are written too. A reader that stops early, such as head, does not cost the files. */
public final class OptionalOutput extends OutputStream {
    private final OutputStream out;
    private boolean unread;

    public OptionalOutput(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            if (!unread) {
                out.write(bytes, offset, length);
            }
        } catch (IOException failure) {
            unread = Failures.isClosedPipe(failure);
            if (!unread) {
                throw failure;
            }
        }
    }
}
