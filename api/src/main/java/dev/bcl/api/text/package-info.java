/** Reading, writing and showing users' text safely. */
@Export
@NullMarked
@Version("1.0.0")
package dev.bcl.api.text;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
