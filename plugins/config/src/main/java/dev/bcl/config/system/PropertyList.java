package dev.bcl.config.system;

import dev.bcl.api.BclException;
import dev.bcl.api.value.FieldPath;
import dev.bcl.api.value.Row;
import dev.bcl.api.value.Value;
import dev.bcl.config.tree.KeyPaths;
import dev.bcl.config.tree.Trees;
import java.io.StringReader;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Reads an XML property list, and writes parts of it back with the types that they had. Data is
 * Base64 text.
 */
final class PropertyList {
  private final Map<FieldPath, String> elements = new HashMap<>();

  Value read(String xml) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(xml));
      while (!reader.isStartElement()) {
        reader.next();
      }
      return reader.nextTag() == XMLStreamConstants.START_ELEMENT
          ? value(reader, KeyPaths.ROOT)
          : Trees.EMPTY;
    } catch (XMLStreamException | NumberFormatException | DateTimeException malformed) {
      throw BclException.failure("defaults gave no property list: " + malformed.getMessage());
    }
  }

  private Value value(XMLStreamReader reader, FieldPath path) throws XMLStreamException {
    String element = reader.getLocalName();
    elements.put(path, element);
    if (element.equals("dict")) {
      Row.Builder row = Row.builder();
      while (reader.nextTag() == XMLStreamConstants.START_ELEMENT) {
        String key = reader.getElementText();
        reader.nextTag();
        row.put(key, value(reader, KeyPaths.key(path, key)));
      }
      return row.build();
    }
    if (element.equals("array")) {
      List<Value> items = new ArrayList<>();
      while (reader.nextTag() == XMLStreamConstants.START_ELEMENT) {
        items.add(value(reader, KeyPaths.item(path, items.size())));
      }
      return Value.of(items);
    }
    String text = reader.getElementText();
    return switch (element) {
      case "true", "false" -> Value.of(element.equals("true"));
      case "integer" -> Value.of(new BigInteger(text.strip()));
      case "real" ->
          Value.of(Double.valueOf(text.replace("infinity", "Infinity").replace("nan", "NaN")));
      case "date" -> Value.of(Instant.parse(text.strip()));
      case "data" -> Value.of(text.replaceAll("\\s", ""));
      default -> Value.of(text);
    };
  }

  /** The element that a path was read from, or empty text. */
  String element(FieldPath path) {
    return elements.getOrDefault(path, "");
  }

  /**
   * The element for a value. The wish is a {@code --type} or an element's name, and may be empty.
   */
  String elementFor(FieldPath path, Value value, String wish) {
    String like = wish.isEmpty() ? element(path) : wish;
    return switch (value.kind()) {
      case "record" -> "dict";
      case "list" -> "array";
      case "boolean" -> value.text();
      case "number" ->
          like.equals("real") || !value.text().matches("-?[0-9]+") ? "real" : "integer";
      case "time" -> "date";
      case "text" -> like.equals("data") || like.equals("date") ? like : "string";
      default ->
          throw BclException.failure("a property list has no null")
              .help("remove the key with CONFIG UNSET");
    };
  }

  String write(FieldPath path, Value value, String wish) {
    String element = elementFor(path, value, wish);
    StringBuilder content =
        new StringBuilder(
            value instanceof Value.Time time
                ? time.instant().truncatedTo(ChronoUnit.SECONDS).toString()
                : Trees.isContainer(value) ? "" : escaped(value.text()));
    Trees.children(value)
        .forEach(
            (step, child) ->
                content
                    .append(
                        step instanceof FieldPath.Key key
                            ? "<key>" + escaped(key.name()) + "</key>"
                            : "")
                    .append(write(path.then(step), child, "")));
    return value instanceof Value.Bool
        ? "<" + element + "/>"
        : "<" + element + ">" + content + "</" + element + ">";
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
