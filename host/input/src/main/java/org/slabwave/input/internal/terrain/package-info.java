/** The key {@code terrain}: checks a profile, and turns its ground and cover into a path. */
@NullMarked
package org.slabwave.input.internal.terrain;

import org.jspecify.annotations.NullMarked;
