package dev.bcl.tests.config;

import dev.bcl.testkit.Product;
import dev.bcl.testkit.Sandbox;
import dev.bcl.testkit.Transcripts;
import dev.bcl.tests.publishing.Bundles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThirdPartyStoreTest {
  private static final String STORE =
      """
      package motd;
      import dev.bcl.api.*;
      import dev.bcl.api.plan.*;
      import dev.bcl.api.value.*;
      import dev.bcl.config.store.*;
      import java.io.IOException;
      import java.nio.file.*;
      import java.util.*;
      import org.osgi.service.component.annotations.Component;
      @Component
      public class Motd implements ConfigStore {
        public List<Location> locations(Context context) {
          return List.of(new Location("motd", "", "text", null));
        }
        public Optional<Settings> open(Address address, Context context) {
          Path file = context.home().resolve("motd");
          return !address.name().equals("motd") ? Optional.empty() : Optional.of(new Settings() {
            public String name() { return "motd"; }
            public Value read() throws IOException {
              return Row.builder().put("text", Files.readString(file)).build();
            }
            public Plan change(Edit edit) {
              return Plan.changing(Action.doing("write", run -> Files.writeString(file, edit.value().text())));
            }
          });
        }
      }
      """;

  @Test
  void anInstalledStoreGetsEveryVerb(@TempDir Path folder) throws Exception {
    Files.copy(Product.home().resolve("plugins/bcl-config.jar"), folder.resolve("lib-config.jar"));
    try (Sandbox box = ConfigTest.isolated(Sandbox.in(folder.resolve("box")))) {
      box.write("../home/motd", "old");
      box.install(Bundles.compiled(folder, "motd", "1.0.0", Map.of(), STORE));
      // A new start must find the store though nothing has started its bundle.
      box.close();

      Transcripts.check(
          box,
          """
          $ motd CONFIG SET text = 1.10 && motd CONFIG LIST | TO jsonl
          {"path":"text","value":"1.10","type":"text"}
          $ CONFIG UNDO && CONFIG SOURCES | WHERE name == motd | CONFIG GET text
          old
          undid: set text in motd
          """);
    }
  }
}
