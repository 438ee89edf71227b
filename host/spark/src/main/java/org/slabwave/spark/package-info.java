/** The map command on Apache Spark. These classes are not API. */
@NullMarked
package org.slabwave.spark;

import org.jspecify.annotations.NullMarked;
