package dev.bcl.adapters.manifests;

import dev.bcl.api.BclException;
import dev.bcl.api.Context;
import dev.bcl.api.assist.HelpSource;
import dev.bcl.api.text.TerminalText;
import dev.bcl.api.text.TextDecoding;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Gives HELP a page for each tool whose manifest has help. */
@Component
public final class ManifestHelp implements HelpSource {
  private final Manifests manifests;

  @Activate
  public ManifestHelp(@Reference Manifests manifests) {
    this.manifests = manifests;
  }

  @Override
  public List<Page> pages(Context context) {
    return manifests.all(context).stream()
        .filter(manifest -> manifest.content().get("help") != null)
        .map(ManifestHelp::page)
        .toList();
  }

  private static Page page(Manifest manifest) {
    String description = manifest.text("description");
    String text =
        TerminalText.harmless(
            manifest.fileAt("help.path").map(ManifestHelp::rendered).orElse(description));
    return new Page(
        manifest.program(),
        TerminalText.oneLine(
            description.isEmpty() ? text.lines().findFirst().orElse("") : description),
        manifest.texts("help.tags"),
        text);
  }

  private static String rendered(Path file) {
    try {
      return Markdown.toText(TextDecoding.read(file));
    } catch (IOException unreadable) {
      return "The help in " + file + " cannot be read: " + BclException.reason(unreadable);
    }
  }
}
