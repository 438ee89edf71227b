/** Text to a tree of YAML values, each of which knows where it was written. */
@NullMarked
package org.slabwave.input.internal.yaml;

import org.jspecify.annotations.NullMarked;
