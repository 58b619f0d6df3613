package dev.bcl.api.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.api.text.TextDecoding;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Bytes to decode, with what is known about where they came from. Read them once, in one form. */
public final class Source {
  private final String name;
  private final InputStream bytes;
  private List<String> argv = List.of();
  private Supplier<String> stderr = () -> "";
  private Map<String, String> options = Map.of();
  private Consumer<String> warnings = warning -> {};

  private Source(String name, InputStream bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  /** A stream, with the name that messages give it. */
  public static Source of(String name, InputStream bytes) {
    return new Source(name, bytes);
  }

  /** Text that is already in memory. */
  public static Source of(String name, String text) {
    return of(name, new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  /** The same bytes as the output of a command. */
  public Source producedBy(List<String> command, Supplier<String> errors) {
    Source next = copy();
    next.argv = List.copyOf(command);
    next.stderr = errors;
    return next;
  }

  /** The same bytes with FROM's options, such as {@code separator}. */
  public Source withOptions(Map<String, String> given) {
    Source next = copy();
    next.options = Map.copyOf(given);
    return next;
  }

  /** The same bytes, with somewhere for warnings to go. */
  public Source warningTo(Consumer<String> listener) {
    Source next = copy();
    next.warnings = listener;
    return next;
  }

  /** The name of the file or program. */
  public String name() {
    return name;
  }

  /** The command that wrote it; empty for saved text. */
  public List<String> argv() {
    return argv;
  }

  /** The command's stderr, which is complete once the bytes have been read to their end. */
  public String stderr() {
    return stderr.get();
  }

  /** An option given to FROM. */
  public Optional<String> option(String option) {
    return Optional.ofNullable(options.get(option));
  }

  /** Tells the user of a guess that was made. */
  public void warn(String message) {
    warnings.accept(name + ": " + message);
  }

  /** The bytes, untouched. */
  public InputStream bytes() {
    return bytes;
  }

  /**
   * The text as UTF-8 with no byte-order mark, whatever it was saved as: see {@link TextDecoding}.
   */
  public InputStream utf8() {
    return option("encoding")
        .map(encoding -> TextDecoding.toUtf8(bytes, TextDecoding.charset(encoding)))
        .orElseGet(() -> TextDecoding.toUtf8(bytes, this::warn));
  }

  /** The text a line at a time. */
  public Lines lines() {
    return new Lines(name, utf8());
  }

  /** All of the text. */
  public String text() throws IOException {
    return TextDecoding.readAll(name, utf8());
  }

  private Source copy() {
    Source copy = new Source(name, bytes);
    copy.argv = argv;
    copy.stderr = stderr;
    copy.options = options;
    copy.warnings = warnings;
    return copy;
  }
}
