/** What a binding adds to the console: completion, suggestions, the prompt and help. */
@Export
@NullMarked
@Version("1.0.0")
package dev.bcl.api.assist;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
