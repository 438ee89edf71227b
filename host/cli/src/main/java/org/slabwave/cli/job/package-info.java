/** Takes scenarios in turn, and hands their results to tables, files and pictures. */
@NullMarked
package org.slabwave.cli.job;

import org.jspecify.annotations.NullMarked;
