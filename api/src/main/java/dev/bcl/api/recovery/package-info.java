/** Recipes: from a recorded command to a problem and its remedies. */
@Export
@NullMarked
@Version("1.0.0")
package dev.bcl.api.recovery;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
