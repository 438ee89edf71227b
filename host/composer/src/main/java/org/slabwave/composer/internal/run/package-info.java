/** The jobs that compute fields: streamed, kept in memory, or as Green's tensors. */
@NullMarked
package org.slabwave.composer.internal.run;

import org.jspecify.annotations.NullMarked;
