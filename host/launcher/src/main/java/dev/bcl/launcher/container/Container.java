package dev.bcl.launcher.container;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Gives Felix a bundle when it is first needed, and keeps Felix in step with what the user has
 * installed. The jars and their list are the only truth; Felix's own storage is thrown away. A
 * service of the system bundle, safe for any thread.
 */
public final class Container {
  /** The packages that the launcher gives to host bundles. */
  public static final String EXPORTS = "dev.bcl.launcher.container;version=1.0.0";

  private static final String COMPONENT_RUNTIME = "org.apache.felix.scr";
  private static final long REFRESH_SECONDS = 20;

  /** A file lock is the whole process's, so its containers must take turns. */
  private static final Object CHANGING = new Object();

  private final BundleContext framework;
  private final Path product;
  private final Path folder;
  private final Path list;
  private final boolean safe;
  private final ManifestIndex index;
  private final Map<Path, Bundle> loaded = new ConcurrentHashMap<>();
  private volatile Catalog catalog;
  private String seenList = "";
  private @Nullable String trouble;

  /** Checks a state that is live but not yet stored. */
  public interface Trial {
    /** Throws to have the old state back. */
    void check(Catalog candidate) throws IOException, BundleException;
  }

  /**
   * Reads the catalog and starts nothing. A safe container ignores what the user has installed or
   * disabled.
   */
  public Container(BundleContext framework, Path product, UserFolders user, boolean safe)
      throws IOException {
    this.framework = framework;
    this.product = product;
    this.safe = safe;
    folder = user.data().resolve("bindings");
    list = folder.resolve("installed.properties");
    index =
        new ManifestIndex(
            user.cache()
                .resolve("manifests-" + Integer.toHexString(product.toString().hashCode())));
    catalog = Catalog.scan(product, folder, storedOrNothing(), index);
  }

  /** The bundles that there are now. A new object after each change. */
  public Catalog catalog() {
    return catalog;
  }

  /** The folder of the distribution. */
  public Path product() {
    return product;
  }

  /**
   * The folder of installed jars. A jar in it is never changed, since other processes may have it
   * open.
   */
  public Path bindingsFolder() {
    return folder;
  }

  /** Why the list of installed bindings could not be read. Given once. */
  public synchronized Optional<String> takeTrouble() {
    Optional<String> once = Optional.ofNullable(trouble);
    trouble = null;
    return once;
  }

  /** The bundle, if Felix has it. */
  public Optional<Bundle> loaded(BundleFile file) {
    return Optional.ofNullable(loaded.get(file.path()));
  }

  /** Starts a bundle with its components. */
  public Bundle start(BundleFile file) throws BundleException {
    if (!file.header("Service-Component").isEmpty()) {
      boot(COMPONENT_RUNTIME);
    }
    return started(file);
  }

  /**
   * Starts a bundle of the host for its activator alone, which spares the start of the component
   * runtime.
   */
  public Bundle boot(String name) throws BundleException {
    return started(required(name));
  }

  /**
   * Takes over what other processes have installed or removed. Costs one look at a file if nothing
   * changed.
   */
  public synchronized void sync() throws IOException, BundleException {
    if (!safe && !seenList.equals(listStamp())) {
      apply(storedOrNothing());
    }
  }

  /** The stored state, which differs from the catalog's in a safe container. */
  public Installed stored() throws IOException {
    return Installed.read(list);
  }

  /**
   * Changes what is installed, wholly or not at all: the new state goes live, passes its trial and
   * only then is stored. The edit is given the newest state, under a lock that other processes
   * respect.
   */
  public void change(UnaryOperator<Installed> edit, Trial trial)
      throws IOException, BundleException {
    Files.createDirectories(folder);
    synchronized (CHANGING) {
      try (FileChannel lock =
          FileChannel.open(
              folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        lock.lock();
        Installed before = stored();
        Installed after = edit.apply(before);
        Installed standing = before;
        try {
          apply(after);
          trial.check(catalog);
          after.write(list);
          standing = after;
        } finally {
          apply(safe ? Installed.NOTHING : standing);
        }
      }
    }
  }

  private BundleFile required(String name) throws BundleException {
    Optional<BundleFile> file = catalog.named(name);
    if (file.isEmpty()) {
      throw new BundleException("the bundle " + name + " is missing from " + product);
    }
    return file.get();
  }

  private Bundle started(BundleFile file) throws BundleException {
    Bundle bundle = install(file);
    if (bundle.getState() != Bundle.ACTIVE) {
      bundle.start(Bundle.START_TRANSIENT);
    }
    return bundle;
  }

  private synchronized Bundle install(BundleFile file) throws BundleException {
    Bundle bundle = loaded.get(file.path());
    if (bundle == null) {
      bundle =
          framework.installBundle("reference:file:" + file.path().toString().replace("%", "%25"));
      loaded.put(file.path(), bundle);
    } else if (bundle.getState() != Bundle.INSTALLED) {
      return bundle;
    }
    if (file.header("Require-Capability").contains("osgi.extender")) {
      install(required(COMPONENT_RUNTIME));
    }
    for (BundleFile needed : catalog.neededBy(file)) {
      if (!loaded.containsKey(needed.path())) {
        install(needed);
      }
    }
    return bundle;
  }

  private synchronized void apply(Installed state) throws IOException, BundleException {
    if (state.equals(catalog.installed())) {
      return;
    }
    catalog = Catalog.scan(product, folder, state, index);
    Set<Path> gone = new HashSet<>(loaded.keySet());
    catalog.enabled().forEach(file -> gone.remove(file.path()));
    List<Bundle> removed = new ArrayList<>();
    for (Path jar : gone) {
      Bundle bundle = requireNonNull(loaded.remove(jar));
      bundle.uninstall();
      removed.add(bundle);
    }
    if (!removed.isEmpty()) {
      refresh(removed);
    }
  }

  /**
   * Lets go of the removed bundles' classes. Those that used them stop, and start again at their
   * next need.
   */
  private void refresh(List<Bundle> removed) throws InterruptedIOException {
    CountDownLatch done = new CountDownLatch(1);
    framework
        .getBundle(0)
        .adapt(FrameworkWiring.class)
        .refreshBundles(removed, event -> done.countDown());
    try {
      if (!done.await(REFRESH_SECONDS, TimeUnit.SECONDS)) {
        trouble = "a binding that was removed is slow to stop";
      }
    } catch (InterruptedException interrupted) {
      throw new InterruptedIOException("interrupted while a binding was stopping");
    }
  }

  private Installed storedOrNothing() {
    try {
      seenList = listStamp();
      return safe ? Installed.NOTHING : stored();
    } catch (IOException unreadable) {
      trouble = "installed bindings are left out: " + unreadable.getMessage();
      return Installed.NOTHING;
    }
  }

  private String listStamp() throws IOException {
    if (!list.toFile().exists()) {
      return "";
    }
    BasicFileAttributes attributes = Files.readAttributes(list, BasicFileAttributes.class);
    return attributes.fileKey()
        + " "
        + attributes.size()
        + " "
        + attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS);
  }
}
