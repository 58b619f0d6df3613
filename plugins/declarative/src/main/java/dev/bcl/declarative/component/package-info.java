/**
 * The components that the bundles of packed binding files name. Installed bundles depend on these
 * class names and on the {@code binding.*} properties, so both are kept compatible.
 */
@Export
@Version("1.0.0")
package dev.bcl.declarative.component;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
