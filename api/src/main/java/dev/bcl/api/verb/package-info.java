/** Classes, verbs and their signatures. */
@Export
@NullMarked
@Version("1.0.0")
package dev.bcl.api.verb;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
