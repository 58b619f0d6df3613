package dev.bcl.parsers.network;

import dev.bcl.parsers.reading.Words;
import java.util.List;
import java.util.Map;

/** Spells out the letters of a route's flags. */
final class RouteFlags {
  private static final Map<String, String> LINUX =
      Words.pairs(
          "U UP H HOST G GATEWAY R REINSTATE D DYNAMIC M MODIFIED A ADDRCONF C CACHE ! REJECT");
  private static final Map<String, String> BSD =
      Words.pairs(
          "1 PROTO1 2 PROTO2 3 PROTO3 B BLACKHOLE b BROADCAST C CLONING c PRCLONING D DYNAMIC G GATEWAY H HOST I IFSCOPE i IFREF"
              + " L LLINFO M MODIFIED m MULTICAST R REJECT r ROUTER S STATIC U UP W WASCLONED X XRESOLVE Y PROXY g GLOBAL");

  private RouteFlags() {}

  static List<String> linux(String letters) {
    return spell(letters, LINUX);
  }

  static List<String> bsd(String letters) {
    return spell(letters, BSD);
  }

  private static List<String> spell(String letters, Map<String, String> names) {
    return letters
        .chars()
        .mapToObj(Character::toString)
        .filter(names::containsKey)
        .map(names::get)
        .toList();
  }
}
