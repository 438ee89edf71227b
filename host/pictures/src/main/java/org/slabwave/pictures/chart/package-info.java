/** Makes the charts of each kind of result. */
@NullMarked
package org.slabwave.pictures.chart;

import org.jspecify.annotations.NullMarked;
