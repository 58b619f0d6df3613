/** What a bundle implements to add a package manager to PACKAGE. */
@Export
@NullMarked
@Version("1.0.0")
package dev.bcl.packages.manager;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
