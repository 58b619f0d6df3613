package dev.bcl.tests.containers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Gives the real docker client fixed answers on a socket of the test's own. It runs no container.
 */
final class PretendDaemon implements AutoCloseable {
  private final ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
  private final Map<String, String> answers;
  private final List<String> requests = new CopyOnWriteArrayList<>();

  /**
   * Starts to listen.
   *
   * @param answers JSON by the path of the request, without its version and query
   */
  PretendDaemon(Path socket, Map<String, String> answers) throws IOException {
    this.answers = answers;
    server.bind(UnixDomainSocketAddress.of(socket));
    Thread thread = new Thread(this::serve, "pretend docker daemon");
    thread.setDaemon(true);
    thread.start();
  }

  private void serve() {
    while (server.isOpen()) {
      try (SocketChannel client = server.accept()) {
        List<String> request =
            new BufferedReader(Channels.newReader(client, UTF_8))
                .lines()
                .takeWhile(line -> !line.isEmpty())
                .toList();
        if (!request.isEmpty()) {
          Channels.newOutputStream(client).write(reply(request.get(0)).getBytes(UTF_8));
        }
      } catch (IOException | UncheckedIOException gone) {
        // Either the client hung up, or the server was closed and the loop ends.
      }
    }
  }

  /** The first line of each request so far. */
  List<String> requests() {
    return List.copyOf(requests);
  }

  private String reply(String requestLine) {
    requests.add(requestLine);
    String path =
        requestLine.split(" ")[1].replaceFirst("^/v[0-9.]+", "").replaceFirst("\\?.*", "");
    String body = path.equals("/_ping") ? "" : answers.get(path);
    return "HTTP/1.1 "
        + (body == null ? "404 Not Found" : "200 OK")
        + "\r\nApi-Version: 1.44\r\nContent-Type: application/json\r\nConnection: close\r\n\r\n"
        + (body == null ? "{\"message\":\"no answer\"}" : body);
  }

  @Override
  public void close() throws IOException {
    server.close();
  }
}
