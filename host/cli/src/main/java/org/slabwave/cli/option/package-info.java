/** The options that commands share, and the input that they name. */
@NullMarked
package org.slabwave.cli.option;

import org.jspecify.annotations.NullMarked;
