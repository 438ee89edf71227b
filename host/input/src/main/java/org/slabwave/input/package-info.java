/**
 * Reads what users write: scenarios, and the receiver lists, profiles and measured tables that they name. Start at
 * {@link org.slabwave.input.ScenarioFile}. Input is only ever data: nothing that it names is loaded as code.
 */
@Version("1.1.0")
@NullMarked
package org.slabwave.input;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
