/** What a user asks for: media by name, and sweeps over frequency and source height. */
@Export
@Version("1.1.0")
@NullMarked
package org.slabwave.api.scenario;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
