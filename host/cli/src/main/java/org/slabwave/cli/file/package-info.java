/** The files that a command writes, all or none. */
@NullMarked
package org.slabwave.cli.file;

import org.jspecify.annotations.NullMarked;
