/** The state of one call on the composer: its services, media, cancellation, progress and summary. */
@NullMarked
package org.slabwave.composer.internal.job;

import org.jspecify.annotations.NullMarked;
