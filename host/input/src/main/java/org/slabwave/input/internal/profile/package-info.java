/** The file formats of terrain profiles. They know nothing of the scenario that names them. */
@NullMarked
package org.slabwave.input.internal.profile;

import org.jspecify.annotations.NullMarked;
