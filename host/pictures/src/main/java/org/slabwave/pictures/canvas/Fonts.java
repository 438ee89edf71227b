package org.slabwave.pictures.canvas;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A PNG picture needs a font, which slim Java runtimes and containers often lack. An HTML report needs none. */
public final class Fonts {
    private Fonts() {}

    /**
     * Checks that text can be drawn. Call it before a long job; the PNG writers call it too.
     *
     * @throws IOException with a message that tells the user what to install
     */
    public static void require() throws IOException {
        // Without this, a stale DISPLAY stops Java 2D, and macOS shows an icon in the dock.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        try {
            if (BitmapCanvas.measure("0", TextStyle.BODY) > 0) {
                return;
            }
        } catch (RuntimeException | Error failure) { // The JDK throws plain Error, InternalError or LinkageError.
            throw missing(failure);
        }
        throw missing(null);
    }

    private static IOException missing(@Nullable Throwable cause) {
        return new IOException(
                "cannot draw a PNG picture, because this Java finds no fonts. Install fontconfig and a font (Debian and"
                        + " Ubuntu: fontconfig fonts-dejavu-core; Alpine: fontconfig ttf-dejavu), or write an HTML"
                        + " report, which needs none",
                cause);
    }
}
