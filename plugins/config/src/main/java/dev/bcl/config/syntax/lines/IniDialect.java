package dev.bcl.config.syntax.lines;

import java.util.Set;

/** What the programs that read INI files disagree on. */
public enum IniDialect {
  INI(";#", " = ", Trait.QUOTES, Trait.SPACE_BEFORE_COMMENT, Trait.IGNORES_CASE),
  PHP(";", " = ", Trait.QUOTES, Trait.ESCAPES),
  MYSQL("#", " = ", Trait.QUOTES, Trait.ESCAPES, Trait.NEEDS_SECTION),
  NPM(";#", "=", Trait.QUOTES, Trait.ESCAPES),
  PYTHON("", " = ", Trait.NEEDS_SECTION, Trait.IGNORES_CASE),
  SAMBA("", " = ", Trait.BACKSLASH_CONTINUES, Trait.NEEDS_SECTION, Trait.IGNORES_CASE),
  SYSTEMD("", "=", Trait.BACKSLASH_CONTINUES, Trait.NEEDS_SECTION),
  DESKTOP("", "=", Trait.NEEDS_SECTION),
  EDITORCONFIG("", " = ");

  enum Trait {
    /** Quotes around a whole value are not part of it. */
    QUOTES,
    /** In double quotes, a backslash escapes a quote or a backslash. */
    ESCAPES,
    /** A comment after a value has white space before it. */
    SPACE_BEFORE_COMMENT,
    BACKSLASH_CONTINUES,
    IGNORES_CASE,
    NEEDS_SECTION
  }

  /** The characters that start a comment after a value. */
  final String inlineComments;

  final String separator;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Set<Trait> traits;

  IniDialect(String inlineComments, String separator, Trait... traits) {
    this.inlineComments = inlineComments;
    this.separator = separator;
    this.traits = Set.of(traits);
  }

  boolean has(Trait trait) {
    return traits.contains(trait);
  }
}
