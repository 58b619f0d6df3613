/** What every binding shares: its surroundings and its errors. */
@Export
@NullMarked
@Version("1.0.0")
package dev.bcl.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
