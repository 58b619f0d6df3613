package dev.bcl.bindings.download;

import dev.bcl.api.BclException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** What the user's {@code ~/.m2/settings.xml} says about repositories. */
record MavenSettings(Path localRepository, List<Repository> repositories) {
  /** A repository, with the value of the Authorization header that it needs, or empty text. */
  record Repository(String url, String authorization) {}

  static MavenSettings read(Path home, Map<String, String> environment) throws IOException {
    Path file = home.resolve(".m2/settings.xml");
    Path usual = home.resolve(".m2/repository");
    if (!Files.isRegularFile(file)) {
      return new MavenSettings(usual, List.of());
    }
    Tag top =
        new Tag(
            parse(file),
            name ->
                name.equals("user.home")
                    ? home.toString()
                    : environment.get(name.replaceFirst("^env\\.", "")));
    List<String> active = top.all("activeProfiles/activeProfile").map(Tag::text).toList();
    List<Tag> mirrors =
        top.all("mirrors/mirror").filter(mirror -> !mirror.text("blocked").equals("true")).toList();
    Stream<Tag> declared =
        top.all("profiles/profile")
            .filter(
                profile ->
                    active.contains(profile.text("id"))
                        || profile.text("activation/activeByDefault").equals("true"))
            .flatMap(profile -> profile.all("repositories/repository"))
            .map(repository -> mirror(mirrors, repository.text("id")).orElse(repository));
    List<Repository> repositories =
        Stream.concat(declared, mirror(mirrors, "central").stream())
            .map(
                repository ->
                    new Repository(
                        repository.text("url"), authorization(top, repository.text("id"))))
            .distinct()
            .toList();
    return new MavenSettings(
        top.text("localRepository").isEmpty() ? usual : home.resolve(top.text("localRepository")),
        repositories);
  }

  private static Optional<Tag> mirror(List<Tag> mirrors, String id) {
    return mirrors.stream()
        .filter(
            mirror -> {
              List<String> of = List.of(mirror.text("mirrorOf").split("\\s*,\\s*"));
              return !of.contains("!" + id)
                  && (of.contains(id) || of.contains("*") || of.contains("external:*"));
            })
        .findFirst();
  }

  private static String authorization(Tag top, String id) {
    return top.all("servers/server")
        .filter(server -> server.text("id").equals(id) && !server.text("username").isEmpty())
        .findFirst()
        .map(
            server ->
                "Basic "
                    + Base64.getEncoder()
                        .encodeToString(
                            (server.text("username") + ":" + server.text("password"))
                                .getBytes(StandardCharsets.UTF_8)))
        .orElse("");
  }

  private static Element parse(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(in).getDocumentElement();
    } catch (SAXException | ParserConfigurationException malformed) {
      throw BclException.failure("cannot read " + file + ": " + malformed.getMessage());
    }
  }

  private record Tag(Element element, Function<String, @Nullable String> variables) {
    Stream<Tag> all(String path) {
      String[] steps = path.split("/", 2);
      Stream<Tag> children =
          Stream.iterate(element.getFirstChild(), Objects::nonNull, Node::getNextSibling)
              .filter(node -> node instanceof Element && node.getNodeName().equals(steps[0]))
              .map(node -> new Tag((Element) node, variables));
      return steps.length == 1 ? children : children.flatMap(child -> child.all(steps[1]));
    }

    String text(String path) {
      return all(path).findFirst().map(Tag::text).orElse("");
    }

    String text() {
      return Pattern.compile("\\$\\{([^}]+)}")
          .matcher(element.getTextContent().strip())
          .replaceAll(
              found ->
                  Matcher.quoteReplacement(
                      Objects.requireNonNullElse(variables.apply(found.group(1)), found.group())));
    }
  }
}
