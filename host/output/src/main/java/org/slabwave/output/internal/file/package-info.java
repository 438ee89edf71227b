/** Files that appear whole or not at all. */
@NullMarked
package org.slabwave.output.internal.file;

import org.jspecify.annotations.NullMarked;
