/**
 * How a container runs the composer. This is the only part of its implementation that {@code slabwave-runtime} uses. It
 * is not exported, and may change in any release.
 */
@NullMarked
package org.slabwave.composer.hosting;

import org.jspecify.annotations.NullMarked;
