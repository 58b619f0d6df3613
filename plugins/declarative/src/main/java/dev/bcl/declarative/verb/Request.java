package dev.bcl.declarative.verb;

import dev.bcl.api.Platform;
import java.util.List;
import java.util.Map;

/**
 * One use of a verb, from a user or from a sample.
 *
 * @param piped whether a BCL verb reads the output
 * @param given the values of the parameters that were written, by name
 */
public record Request(
    Platform platform, boolean piped, List<String> instances, Map<String, List<String>> given) {}
