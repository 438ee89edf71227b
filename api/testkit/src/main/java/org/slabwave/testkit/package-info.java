/**
 * Tests for plugin authors. Extend the JUnit 5 contract for your plugin's role, and give it the plugin:
 *
 * <pre>{@code
 * class MySolverTest extends FieldSolverContract {
 *     protected FieldSolver solver() {
 *         return new MySolver();
 *     }
 * }
 * }</pre>
 *
 * A contract tries a plugin only on the cases that it accepts, and fails if it accepts none. {@link
 * org.slabwave.testkit.DirectContext} runs a solver in tests of your own, with no OSGi.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.slabwave.testkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
