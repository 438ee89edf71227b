/** Numbers and markup as text. */
@NullMarked
package org.slabwave.pictures.text;

import org.jspecify.annotations.NullMarked;
