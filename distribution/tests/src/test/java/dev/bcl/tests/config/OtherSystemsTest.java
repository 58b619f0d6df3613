package dev.bcl.tests.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.testkit.Result;
import dev.bcl.testkit.Sandbox;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** reg.exe and defaults, as stand-ins whose output is written after those programs' manuals. */
class OtherSystemsTest {
  private static final String QUERY =
      """

      HKEY_CURRENT_USER\\Software\\App
          (Default)    REG_SZ    (value not set)
          Retries    REG_DWORD    0x1f
          Big    REG_QWORD    0x5
          Install Dir    REG_EXPAND_SZ    %ProgramFiles%\\My App
          Hosts    REG_MULTI_SZ    a\\0b
          Key    REG_BINARY    01FF

      HKEY_CURRENT_USER\\Software\\App\\Plugins
      """;

  private static final String EXPORT =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "PropertyList-1.0.dtd">
      <plist version="1.0">
      <dict>
        <key>autohide</key><false/>
        <key>delay</key><real>0.5</real>
        <key>apps</key><array><dict><key>id</key><data>AQI=</data><key>name</key><string>A &amp; B</string></dict></array>
      </dict>
      </plist>
      """;

  @TempDir Path folder;

  private static List<?> firstStep(Sandbox box, String command, String system) {
    return (List<?>) box.rows(command + " --dry-run --plan-for " + system).get(0).get("argv");
  }

  private static String plan(Sandbox box, String command, String system) {
    return firstStep(box, command, system).stream()
        .map(String::valueOf)
        .collect(Collectors.joining("|"));
  }

  @Test
  void theRegistryIsPlannedWithoutRegExe() {
    try (Sandbox box = Sandbox.in(folder)) {
      String key = "'HKCU\\Software\\App' CONFIG ";
      assertThat(plan(box, key + "SET Retries = 3", "windows"))
          .isEqualTo("reg.exe|add|HKCU\\Software\\App|/v|Retries|/t|REG_DWORD|/d|3|/f");
      assertThat(plan(box, key + "SET @ = \"3\"", "windows")).endsWith("|/ve|/t|REG_SZ|/d|3|/f");
      assertThat(plan(box, key + "UNSET a.b", "windows"))
          .endsWith("|delete|HKCU\\Software\\App|/v|a.b|/f");
      assertThat(plan(box, key + "LIST", "windows")).isEqualTo("reg.exe|query|HKCU\\Software\\App");
      assertThat(box.run(key + "LIST").stderr()).contains("reg.exe, which is not on PATH");
    }
  }

  @Test
  void registryValuesKeepTheirTypes() {
    try (Sandbox box = Sandbox.in(folder)) {
      box.answer(
          "reg.exe", "query HKCU\\Software\\App", new Result(0, QUERY.replace("\n", "\r\n"), ""));
      box.answer(
          "reg.exe",
          "add HKCU\\Software\\App /v Retries /t REG_DWORD /d 4 /f",
          new Result(0, "", ""));
      String key = "'HKCU\\Software\\App' CONFIG ";

      assertThat(box.ok(key + "GET | TO jsonl").strip())
          .isEqualTo(
              "{\"Retries\":31,\"Big\":5,\"Install Dir\":\"%ProgramFiles%\\\\My App\",\"Hosts\":[\"a\",\"b\"],\"Key\":\"01ff\"}");
      assertThat(plan(box, key + "SET big = 6", "windows")).endsWith("|Big|/t|REG_QWORD|/d|6|/f");
      assertThat(plan(box, key + "SET 'Install Dir' = %X%", "windows")).contains("|REG_EXPAND_SZ|");
      assertThat(plan(box, key + "SET Hosts[2] = c", "windows"))
          .endsWith("|REG_MULTI_SZ|/d|a\\0b\\0c|/f");
      assertThat(box.run(key + "SET Retries = 4").stderr()).contains("did not keep the change");
    }
  }

  @Test
  void defaultsArePlannedAndRead() {
    try (Sandbox box = Sandbox.in(folder)) {
      String domain = "com.example.dock CONFIG ";
      assertThat(plan(box, domain + "SET size = 48", "macos"))
          .isEqualTo("defaults|write|com.example.dock|size|-int|48");
      assertThat(plan(box, domain + "UNSET size", "macos"))
          .isEqualTo("defaults|delete|com.example.dock|size");

      box.answer("defaults", "export com.example.dock -", new Result(0, EXPORT, ""));

      assertThat(box.ok(domain + "GET apps[0].name")).isEqualTo("A & B\n");
      assertThat(plan(box, domain + "SET autohide = true", "macos"))
          .endsWith("|autohide|-bool|true");
      assertThat(plan(box, domain + "SET delay = 1", "macos")).endsWith("|delay|<real>1</real>");
      assertThat(plan(box, domain + "SET apps[0].name = '<C>'", "macos"))
          .endsWith(
              "|apps|<array><dict><key>id</key><data>AQI=</data><key>name</key><string>&lt;C&gt;</string></dict></array>");
    }
  }
}
