package dev.bcl.api.assist;

import dev.bcl.api.Context;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** Gives HELP pages on things that are not classes or verbs, such as native programs. A service. */
@ConsumerType
@FunctionalInterface
public interface HelpSource {
  /** All of its pages. Asked only for an unknown topic and for a search. */
  List<Page> pages(Context context);

  /** A page: the word after HELP, one line about it, words to find it by, and its plain text. */
  record Page(String topic, String summary, List<String> tags, String text) {}
}
