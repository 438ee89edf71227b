/** Sharing work among a job's threads, and delivering it in order. */
@NullMarked
package org.slabwave.composer.internal.threads;

import org.jspecify.annotations.NullMarked;
