package dev.bcl.tests.publishing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** Bindings that carry libraries, and that use each other's classes and services. */
class LibrariesTest extends InSandbox {
  @Test
  void aBindingHasItsOwnVersionOfOneOfBclsLibraries() throws Exception {
    String library =
        "package com.fasterxml.jackson.core; public class JsonFactory { public static String mine() { return \"mine\"; } }";
    String verb = Bundles.verb("OWN", "", "com.fasterxml.jackson.core.JsonFactory.mine()");
    box.install(Bundles.compiled(work, "own", "1.0.0", Map.of(), verb, library));
    assertThat(box.ok("OWN SAY | TO json")).isEqualTo("\"mine\"\n");
    // Exported, and with a higher version, it is what the resolver would prefer.
    box.install(
            Bundles.compiled(
                work,
                "own",
                "2.0.0",
                Map.of(
                    "Export-Package", "com.fasterxml.jackson.core;version=2.999;-noimport:=true"),
                verb,
                library))
        .close();
    assertThat(box.ok("OWN SAY; OWN SAY | TO json")).isEqualTo("mine\n\"mine\"\n");
  }

  @Test
  void aBindingUsesAnothersPackageAndService() throws Exception {
    String greeter = "package lib.api; public interface Greeter { String greet(); }";
    String component =
        "package lib.inner; @org.osgi.service.component.annotations.Component public class Plain implements lib.api.Greeter { public String greet() { return \"%s\"; } }";
    Map<String, String> exports = Map.of("Export-Package", "lib.api;version=1.0");
    Bundles.compiled(work, "lib", "1.0.0", exports, greeter, component.formatted("first"));
    Bundles.compiled(
        work,
        "app",
        "1.0.0",
        Map.of(),
        Bundles.verb("APP", "@Reference lib.api.Greeter greeter;", "greeter.greet()"));
    Bundles.compiled(work, "lib", "1.1.0", exports, greeter, component.formatted("second"));
    assertThat(refusal("BINDING INSTALL app-1.0.0.jar --yes"))
        .contains("app 1.0.0 needs the package lib.api");
    box.ok("BINDING INSTALL app-1.0.0.jar lib-1.0.0.jar --yes");
    box.close();
    assertThat(box.ok("APP SAY; BINDING UPDATE lib-1.1.0.jar --yes; APP SAY"))
        .isEqualTo("first\nsecond\n");
    assertThat(refusal("BINDING REMOVE lib")).contains("cannot remove lib: app needs lib 1.1.0");
    assertThat(refusal("BINDING DISABLE lib")).contains("app needs lib");
    box.ok("BINDING REMOVE lib app");
    assertThat(installed()).isEmpty();
  }

  @Test
  void aHundredUpdatesLeakNoClassLoader() throws Exception {
    box.install(
        Bundles.compiled(
            work,
            "lib",
            "1.0.0",
            Map.of("Export-Package", "probe;version=1.0"),
            """
        package probe;
        public class Loaders {
          static final java.util.Map<ClassLoader, Boolean> ALIVE = new java.util.WeakHashMap<>();
          static int made;
          public static synchronized void note(ClassLoader loader) { made += ALIVE.put(loader, true) == null ? 1 : 0; }
          public static synchronized String count() throws java.io.IOException {
            for (int i = 0; i < 20 && ALIVE.size() > 1; i++) {
              System.gc();
              java.util.concurrent.locks.LockSupport.parkNanos(50_000_000);
            }
            return ALIVE.size() + " of " + made;
          }
        }"""));
    String verb =
        Bundles.verb(
            "LEAK",
            "static { probe.Loaders.note(Say.class.getClassLoader()); }",
            "run.variable(\"COUNT\").isPresent() ? probe.Loaders.count() : \"\"");
    Bundles.compiled(work, "leak", "1.0.0", Map.of(), verb);
    Bundles.compiled(work, "leak", "2.0.0", Map.of(), verb);
    String twoUpdates =
        "BINDING UPDATE leak-2.0.0.jar --yes; LEAK SAY; BINDING UPDATE leak-1.0.0.jar --yes; LEAK SAY\n";
    assertThat(
            box.ok(
                    "BINDING INSTALL leak-1.0.0.jar --yes\n"
                        + twoUpdates.repeat(50)
                        + "COUNT=1 LEAK SAY")
                .strip())
        .isEqualTo("1 of 101");
  }
}
