/** The interactive shell, on Felix Gogo. */
@NullMarked
package org.slabwave.cli.shell;

import org.jspecify.annotations.NullMarked;
