/** A class for each command, which joins its options, its job and its outputs. */
@NullMarked
package org.slabwave.cli.command;

import org.jspecify.annotations.NullMarked;
