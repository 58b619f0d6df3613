package dev.bcl.tests.packages;

import dev.bcl.testkit.Sandbox;
import dev.bcl.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShimsTest {
  @Test
  void followsPyenvAndRustup(@TempDir Path folder) throws IOException {
    try (World world = new World(folder)) {
      Sandbox box = world.box;
      String site = "pyenv/versions/3/lib/site/black-24.1.dist-info/";
      box.write(site + "INSTALLER", "pip\n");
      box.write(site + "METADATA", "Name: black\nVersion: 24.1\n");
      box.write(site + "RECORD", "../../bin/black,,\n");
      box.write("pyenv/bin/pyenv", "#!/bin/sh\necho $WORK/pyenv/versions/3/bin/$2\n");
      box.write(
          "pyenv/shims/python3",
          "#!/bin/sh\nPYTHONPATH=$WORK/pyenv/versions/3/lib/site exec "
              + Tools.require("python3")
              + " -S \"$@\"\n");
      for (String file : List.of("shims/pip", "shims/black", "versions/3/bin/black")) {
        box.write("pyenv/" + file, "#!/bin/sh\n");
      }
      box.sh("chmod -R +x pyenv");
      Files.createSymbolicLink(box.bin().resolve("rust-analyzer"), box.program("rustup", "exit 1"));
      box.env("PATH", box.directory() + "/pyenv/shims:" + box.environment().get("PATH"));
      world.check(
          """
          $ PACKAGE WHICH black rust-analyzer | SELECT executable package manager | TO csv
          executable,package,manager
          black,black,pip
          rust-analyzer,,
          $WORK/pyenv/shims/black is a shim for $WORK/pyenv/versions/3/bin/black
          warning: …/rust-analyzer is a shim for a tool that is not installed
          $ PACKAGE LIST | SELECT executable shadowed | TO csv
          executable,shadowed
          black,false
          """);
    }
  }
}
