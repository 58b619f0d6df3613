/** What a binding implements to give CONFIG another place that holds settings. */
@Export
@Version("1.0.0")
package dev.bcl.config.store;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
