/** What a binding implements to put another engine behind CONTAINER and IMAGE. */
@Export
@NullMarked
@Version("1.0.0")
package dev.bcl.containers.engine;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
