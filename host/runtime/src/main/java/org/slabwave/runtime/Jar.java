package org.slabwave.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A file that is offered as a bundle.
 *
 * @param source how it came to the host
 * @param origin where it is, for the user
 * @param name what to call it until its manifest has been read
 * @param content its bytes, as they are when they are asked for
 */
record Jar(Source source, String origin, String name, Content content) {
    enum Source {
        BUILT_IN,
        FOLDER,
        INSTALL_CALL
    }

    interface Content {
        InputStream open() throws IOException;
    }

    static Jar at(Source source, Path file) {
        return new Jar(source, file.toString(), String.valueOf(file.getFileName()), () -> Files.newInputStream(file));
    }
}
