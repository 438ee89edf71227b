/** What the scenarios of one file share: the installed services, and the other files that they name. */
@NullMarked
package org.slabwave.input.internal.scope;

import org.jspecify.annotations.NullMarked;
