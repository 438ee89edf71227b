/** Results as text for people: short aligned tables. */
@NullMarked
package org.slabwave.cli.text;

import org.jspecify.annotations.NullMarked;
