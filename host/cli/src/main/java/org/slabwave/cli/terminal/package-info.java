/** The standard streams, and the progress line. */
@NullMarked
package org.slabwave.cli.terminal;

import org.jspecify.annotations.NullMarked;
