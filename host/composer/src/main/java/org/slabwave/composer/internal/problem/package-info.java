/** One problem of a job: resolving its media, choosing its region and solver, and calling them. */
@NullMarked
package org.slabwave.composer.internal.problem;

import org.jspecify.annotations.NullMarked;
