/** What a command runs in: its streams, and the host of the plugins. */
@NullMarked
package org.slabwave.cli.session;

import org.jspecify.annotations.NullMarked;
