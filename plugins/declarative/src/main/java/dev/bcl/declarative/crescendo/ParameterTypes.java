package dev.bcl.declarative.crescendo;

import java.util.Locale;

/**
 * What a .NET type name means for a parameter.
 *
 * @param name the type in a binding file, or "boolean", which is passed as True or False
 */
record ParameterTypes(String name, boolean isList, boolean isUnsigned) {
  static ParameterTypes of(String written) {
    String whole = written.strip().toLowerCase(Locale.ROOT).replaceFirst("^\\[(.*)\\]$", "$1");
    String item =
        whole.replaceFirst("^(?:[\\w.]*\\.)?list\\[(.*)\\]$", "$1").replaceFirst("\\[\\]$", "");
    String simple = item.substring(item.lastIndexOf('.') + 1);
    String name =
        switch (simple) {
          case "switch", "switchparameter" -> "flag";
          case "bool", "boolean" -> "boolean";
          case "double", "single", "float", "decimal" -> "number";
          case "hashtable", "ordereddictionary", "idictionary", "ordered" -> "pair";
          case "fileinfo", "directoryinfo" -> "path";
          case "pscredential", "securestring", "scriptblock" -> "";
          default ->
              simple.matches("u?(int(16|32|64)?|long|short)|s?byte|bigint") ? "integer" : "text";
        };
    return new ParameterTypes(
        name,
        !item.equals(whole) || simple.matches("array|arraylist") || name.equals("pair"),
        simple.matches("u(int\\d*|long|short)|byte"));
  }

  boolean isNumeric() {
    return name.equals("integer") || name.equals("number");
  }
}
