package dev.bcl.tests.containers;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bcl.testkit.Sandbox;
import dev.bcl.testkit.Tools;
import java.nio.file.Path;
import java.util.List;

/** Sandboxes in which every engine's client can reach only what the test set up. */
final class Isolated {
  private static final String PODMAN_SETTINGS =
      """
      [containers]
      netns="none"
      default_ulimits=["nofile=1024:1024","nproc=1024:1024"]
      [engine]
      runtime="runc"
      pull_policy="never"
      cgroup_manager="cgroupfs"
      events_logger="file"
      tmp_dir="DIR/tmp"
      lock_type="file"
      stop_timeout=0
      [network]
      network_config_dir="DIR/net"
      """;

  private Isolated() {}

  /** Stand-ins for podman, docker and virsh, which have nothing. */
  static Sandbox box(Path folder) {
    Sandbox box = Sandbox.in(folder);
    box.env("DOCKER_HOST", "unix://" + dockerSocket(box))
        .env("CONTAINER_HOST", "unix://" + box.home().resolve("podman.sock"))
        .env("LIBVIRT_DEFAULT_URI", "test:///default");
    List.of("podman", "docker", "virsh").forEach(program -> box.program(program, "exit 0"));
    settings(box, "containers.timeout=60s");
    return box;
  }

  static Path dockerSocket(Sandbox box) {
    return box.home().resolve("docker.sock");
  }

  static void settings(Sandbox box, String text) {
    box.write(box.home().resolve(".config/bcl/settings.properties").toString(), text + "\n");
  }

  /** Takes a stand-in away, or skips the test if the program is missing. */
  static void useReal(Sandbox box, String program) {
    Tools.require(program);
    box.sh("rm '" + box.bin().resolve(program) + "'");
  }

  /** The real podman, with storage of its own and no network. */
  static void usePodman(Sandbox box) {
    Tools.require("runc");
    requireRoot();
    useReal(box, "podman");
    String folder = box.home().resolve("podman").toString();
    box.env("CONTAINER_HOST", null)
        .env(
            "CONTAINERS_CONF",
            box.write(folder + "/containers.conf", PODMAN_SETTINGS.replace("DIR", folder))
                .toString())
        .env("CONTAINERS_REGISTRIES_CONF", box.write(folder + "/registries.conf", "").toString())
        .env(
            "CONTAINERS_STORAGE_CONF",
            box.write(
                    folder + "/storage.conf",
                    "[storage]\ndriver=\"vfs\"\ngraphroot=\"DIR/graph\"\nrunroot=\"DIR/run\"\n"
                        .replace("DIR", folder))
                .toString());
  }

  /** Fills the folder {@code root} with a small system. */
  static void busyboxRoot(Sandbox box) {
    Path busybox = Tools.require("busybox");
    assumeTrue(
        !box.exec(List.of("ldd", busybox.toString())).stdout().contains("libc"),
        "busybox is not linked statically");
    box.sh(
        "mkdir -p root/bin root/tmp root/etc root/proc && cp '"
            + busybox
            + "' root/bin/"
            + " && for name in sh cat df echo head ls printf pwd sleep test true; do ln -s busybox root/bin/$name; done");
  }

  static void requireRoot() {
    assumeTrue(System.getProperty("user.name").equals("root"), "only tried as root");
  }

  /** The problem that was recognised in the last command. */
  static String problem(Sandbox box) {
    return box.ok("!!.problem").strip();
  }
}
