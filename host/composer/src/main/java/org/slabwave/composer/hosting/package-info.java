/**
 * How a container runs the composer. This is all that {@code slabwave-runtime} knows of its workings. It is not exported, and
 * may change in any release.
 */
@NullMarked
package org.slabwave.composer.hosting;

import org.jspecify.annotations.NullMarked;
