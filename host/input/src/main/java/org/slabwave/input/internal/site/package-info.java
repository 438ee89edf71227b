/** The keys that say what the layers are: media, cover, ground and path. */
@NullMarked
package org.slabwave.input.internal.site;

import org.jspecify.annotations.NullMarked;
