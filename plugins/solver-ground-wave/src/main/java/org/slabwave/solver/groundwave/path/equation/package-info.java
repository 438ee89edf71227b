/** The third stage: Hufford's equation, solved by collocation on finer and finer meshes. */
@NullMarked
package org.slabwave.solver.groundwave.path.equation;

import org.jspecify.annotations.NullMarked;
