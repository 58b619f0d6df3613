package dev.bcl.adapters.completion;

import dev.bcl.adapters.reading.Commands;
import dev.bcl.api.Context;
import dev.bcl.api.assist.Candidate;
import dev.bcl.api.assist.Completer;
import dev.bcl.api.assist.CompleterOf;
import dev.bcl.api.assist.Completion;
import dev.bcl.api.text.TextDecoding;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** Completes the hosts in ssh's configuration and known-hosts files, for any binding to use. */
@Component
@CompleterOf(name = "ssh.host")
public final class SshHosts implements Completer {
  private static final Pattern HOST = Pattern.compile("[\\w:][\\w.:-]*");

  @Override
  public List<Candidate> complete(Completion request) {
    Map<String, String> hosts = new LinkedHashMap<>();
    for (Path folder : List.of(request.home().resolve(".ssh"), request.path("/etc/ssh"))) {
      String prefix = folder.startsWith(request.home()) && folder.endsWith(".ssh") ? "" : "ssh_";
      configured(folder.resolve(prefix + "config"), folder, new HashSet<>(), request)
          .forEach(host -> hosts.putIfAbsent(host, "ssh configuration"));
      known(folder.resolve(prefix + "known_hosts"))
          .forEach(host -> hosts.putIfAbsent(host, "known host"));
    }
    String user = request.prefix().substring(0, request.prefix().lastIndexOf('@') + 1);
    return hosts.entrySet().stream()
        .filter(host -> HOST.matcher(host.getKey()).matches())
        .map(host -> Candidate.of(user + host.getKey(), host.getValue()))
        .toList();
  }

  private static List<String> configured(Path file, Path folder, Set<Path> seen, Context context) {
    List<String> hosts = new ArrayList<>();
    for (String line : seen.add(file.normalize()) ? lines(file) : List.<String>of()) {
      List<String> words =
          Commands.split(line.replaceFirst("#.*", "").replaceFirst("=", " ").replace("\"", ""));
      String keyword = words.isEmpty() ? "" : words.get(0);
      if (keyword.equalsIgnoreCase("Host")) {
        hosts.addAll(Commands.arguments(words));
      } else if (keyword.equalsIgnoreCase("Include")) {
        for (String name : Commands.arguments(words)) {
          matching(
                  name.startsWith("~/")
                      ? context.home().resolve(name.substring(2))
                      : folder.resolve(name))
              .forEach(included -> hosts.addAll(configured(included, folder, seen, context)));
        }
      }
    }
    return hosts;
  }

  private static List<Path> matching(Path glob) {
    String name =
        Pattern.quote(String.valueOf(glob.getFileName()))
            .replace("*", "\\E.*\\Q")
            .replace("?", "\\E.\\Q");
    return Commands.filesIn(
        Objects.requireNonNullElse(glob.getParent(), glob),
        Pattern.compile(name).asMatchPredicate());
  }

  /** Hashed names, patterns and marked lines do not look like hosts, and drop out later. */
  private static List<String> known(Path file) {
    return lines(file).stream()
        .flatMap(line -> Commands.split(line).stream().limit(1))
        .flatMap(names -> Stream.of(names.split(",")))
        .map(name -> name.replaceFirst("^\\[(.*)]:[0-9]+$", "$1"))
        .toList();
  }

  private static List<String> lines(Path file) {
    try {
      return TextDecoding.read(file).lines().toList();
    } catch (IOException absent) {
      return List.of();
    }
  }
}
