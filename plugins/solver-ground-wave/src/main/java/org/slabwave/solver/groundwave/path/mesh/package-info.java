/** The second stage: the panels and Gauss nodes on which the field along a profile is represented. */
@NullMarked
package org.slabwave.solver.groundwave.path.mesh;

import org.jspecify.annotations.NullMarked;
