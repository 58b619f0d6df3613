/** What a verb asks the host to run. */
@Export
@NullMarked
@Version("1.0.0")
package dev.bcl.api.plan;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
