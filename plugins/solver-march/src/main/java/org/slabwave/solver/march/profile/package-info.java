/** The path as the march sees it: straight segments of ground, their layers, and the air above. */
@NullMarked
package org.slabwave.solver.march.profile;

import org.jspecify.annotations.NullMarked;
