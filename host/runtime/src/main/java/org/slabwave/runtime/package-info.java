/** Slabwave inside any Java program, on an embedded Apache Felix. Start at {@link Slabwave}. */
@Version("1.0.0")
@NullMarked
package org.slabwave.runtime;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
