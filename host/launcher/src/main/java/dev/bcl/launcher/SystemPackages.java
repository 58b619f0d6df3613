package dev.bcl.launcher;

import dev.bcl.launcher.container.Container;
import java.lang.module.ModuleDescriptor;
import org.apache.felix.framework.Logger;
import org.apache.felix.framework.util.Util;

/**
 * What the system bundle exports: the JDK, OSGi and the launcher. Felix would find the same by
 * itself, but slowly.
 */
final class SystemPackages {
  private SystemPackages() {}

  static String header() {
    StringBuilder header = new StringBuilder();
    for (Module module : ModuleLayer.boot().modules()) {
      for (ModuleDescriptor.Exports exports : module.getDescriptor().exports()) {
        if (!exports.isQualified()) {
          header.append(exports.source()).append(',');
        }
      }
    }
    return header
        .append(Util.loadDefaultProperties(new Logger()).getProperty("osgi-exports"))
        .append(',')
        .append(Container.EXPORTS)
        .toString();
  }
}
