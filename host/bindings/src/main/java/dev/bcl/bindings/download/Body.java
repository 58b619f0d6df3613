package dev.bcl.bindings.download;

import java.io.ByteArrayOutputStream;
import java.net.http.HttpResponse;

/** A response's body as it arrives on the client's thread, watched from the command's. */
final class Body implements HttpResponse.BodyHandler<Void> {
  private final long limit;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private long announced = -1;
  private long received;

  Body(long limit) {
    this.limit = limit;
  }

  @Override
  public synchronized HttpResponse.BodySubscriber<Void> apply(HttpResponse.ResponseInfo response) {
    if (response.statusCode() != 200) {
      return HttpResponse.BodySubscribers.discarding();
    }
    announced = response.headers().firstValueAsLong("Content-Length").orElse(-1);
    return HttpResponse.BodySubscribers.ofByteArrayConsumer(chunk -> chunk.ifPresent(this::add));
  }

  private synchronized void add(byte[] chunk) {
    received += chunk.length;
    if (!isTooLarge()) {
      bytes.writeBytes(chunk);
    }
  }

  synchronized boolean isTooLarge() {
    return Math.max(announced, received) > limit;
  }

  synchronized long announced() {
    return announced;
  }

  synchronized long received() {
    return received;
  }

  synchronized byte[] bytes() {
    return bytes.toByteArray();
  }
}
