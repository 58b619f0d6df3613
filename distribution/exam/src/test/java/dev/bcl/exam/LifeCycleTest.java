package dev.bcl.exam;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotSame;
import static org.junit.Assert.assertTrue;
import static org.ops4j.pax.exam.CoreOptions.frameworkProperty;
import static org.ops4j.pax.exam.CoreOptions.junitBundles;
import static org.ops4j.pax.exam.CoreOptions.options;
import static org.ops4j.pax.exam.CoreOptions.systemPackages;
import static org.ops4j.pax.exam.CoreOptions.systemProperty;

import dev.bcl.launcher.container.Container;
import dev.bcl.launcher.container.EntryPoint;
import dev.bcl.launcher.container.Invocation;
import dev.bcl.launcher.container.UserFolders;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerMethod;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** Bindings coming and going, as Felix sees them. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerMethod.class)
public class LifeCycleTest {
  @Inject private BundleContext probe;
  private EntryPoint console;
  private Path samples;
  private Map<String, String> environment;

  @Configuration
  public Option[] felix() throws Exception {
    return options(
        junitBundles(),
        systemPackages(Container.EXPORTS.split(",")),
        systemProperty("org.ops4j.pax.logging.DefaultServiceLog.level").value("NONE"),
        frameworkProperty("ds.log.enabled").value("false"),
        frameworkProperty("felix.log.level").value("0"),
        frameworkProperty("samples")
            .value(SampleBindings.build(Path.of(System.getProperty("bcl.home"))).toString()));
  }

  @Before
  public void startTheConsole() throws Exception {
    samples = Path.of(probe.getProperty("samples"));
    environment = Map.of("HOME", Files.createTempDirectory(samples, "home").toString());
    BundleContext framework = probe.getBundle(0).getBundleContext();
    Container container =
        new Container(
            framework,
            Path.of(System.getProperty("bcl.home")).normalize(),
            UserFolders.of(environment),
            false);
    framework.registerService(Container.class, container, null);
    container.boot("console");
    console = framework.getService(framework.getServiceReference(EntryPoint.class));
  }

  private String run(int status, String text) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int actual =
        console.run(
            new Invocation(
                List.of("-c", text),
                samples,
                environment,
                InputStream.nullInputStream(),
                out,
                out,
                false,
                ""));
    assertEquals(text + ": " + out, status, actual);
    return out.toString(UTF_8).strip();
  }

  private Optional<Bundle> bundle(String name) {
    return Stream.of(probe.getBundles())
        .filter(bundle -> name.equals(bundle.getSymbolicName()))
        .findFirst();
  }

  @Test
  public void aBundleStartsWhenItIsFirstNeeded() {
    run(0, "true");
    assertFalse(bundle("org.apache.felix.scr").isPresent());
    run(0, "seq 3 | FROM lines | COUNT");
    assertEquals(Bundle.ACTIVE, bundle("dev.bcl.pipeline").orElseThrow().getState());
    assertFalse(bundle("dev.bcl.git").isPresent());
    assertFalse(bundle("dev.bcl.terminal").isPresent());
  }

  @Test
  public void aBindingIsInstalledRoutedToUpdatedAndRemoved() {
    run(127, "ALPHA SAY");
    run(0, "BINDING INSTALL alpha-1.0.0.jar --yes");
    assertEquals("library 1.0.0", run(0, "ALPHA SAY"));
    Bundle first = bundle("alpha").orElseThrow();

    run(0, "BINDING UPDATE alpha-2.0.0.jar --yes");
    assertEquals("library 2.0.0", run(0, "ALPHA SAY"));
    assertEquals(Bundle.UNINSTALLED, first.getState());

    assertTrue(run(1, "BINDING UPDATE alpha-3.0.0.jar --yes").contains("no luck"));
    assertEquals("library 2.0.0", run(0, "ALPHA SAY"));

    run(0, "BINDING REMOVE alpha --yes");
    assertFalse(bundle("alpha").isPresent());
    run(127, "ALPHA SAY");
  }

  @Test
  public void twoBindingsKeepTwoVersionsOfOneLibrary() throws Exception {
    run(0, "BINDING INSTALL alpha-1.0.0.jar beta-2.0.0.jar --yes");
    assertEquals("library 1.0.0\nlibrary 2.0.0", run(0, "ALPHA SAY; BETA SAY"));
    assertNotSame(
        bundle("alpha").orElseThrow().loadClass("library.Words"),
        bundle("beta").orElseThrow().loadClass("library.Words"));
  }
}
