package dev.bcl.config.applications;

import dev.bcl.api.value.Value;
import dev.bcl.config.applications.ApplicationFiles.Layer;

/** What one file, or one stretch of it between the files that it includes, sets. */
record LayerValues(Layer layer, Value values) {}
