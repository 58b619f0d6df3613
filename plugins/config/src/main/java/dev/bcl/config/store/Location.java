package dev.bcl.config.store;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Settings that are found on this machine.
 *
 * @param name the word to write before CONFIG
 * @param scope the value for {@code --scope}, or empty text
 * @param format how they are stored
 * @param file where they are stored, if that is a file
 */
public record Location(String name, String scope, String format, @Nullable Path file) {}
