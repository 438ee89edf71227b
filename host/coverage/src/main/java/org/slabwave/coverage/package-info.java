/** Coverage maps over real terrain. The packages under this one are not API. */
@Version("1.1.0")
@NullMarked
package org.slabwave.coverage;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
