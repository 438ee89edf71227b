/**
 * Draws streamed results as PNG pictures and HTML reports. Start at {@link RunPictures}.
 *
 * <p>Results are reduced as they arrive ({@code reduction}), become the {@code mark}s of a {@code chart}, and are set out in
 * a {@code document}. {@code plot} and {@code canvas} know nothing of fields.
 */
@NullMarked
package org.slabwave.pictures;

import org.jspecify.annotations.NullMarked;
