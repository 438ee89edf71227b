/** Checks on what plugins return, which name the plugin that is at fault. */
@NullMarked
package org.slabwave.composer.internal.guard;

import org.jspecify.annotations.NullMarked;
