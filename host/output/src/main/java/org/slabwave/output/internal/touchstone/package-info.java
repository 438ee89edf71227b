/** Touchstone files, which circuit simulators and network analysers read. */
@NullMarked
package org.slabwave.output.internal.touchstone;

import org.jspecify.annotations.NullMarked;
