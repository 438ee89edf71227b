/** Whole scenarios and files of them, with the starter file and the JSON Schema that describe them. */
@NullMarked
package org.slabwave.input.internal.scenario;

import org.jspecify.annotations.NullMarked;
