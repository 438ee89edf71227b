/** The last stage: how far the solution of Hufford's equation may be from the true field, and the warnings for that. */
@NullMarked
package org.slabwave.solver.groundwave.path.error;

import org.jspecify.annotations.NullMarked;
