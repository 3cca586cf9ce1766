package dev.relevo.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.relevo.spec.Spec;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServerTest {
  private final Spec spec = Spec.parse("size 16");
  private final Server server =
      new Server(new Session("test", spec, () -> spec, List.of(), Optional.empty()), 0);
  private final URI address = URI.create(server.address());
  private final String ownHost = "Host: " + address.getAuthority();

  @AfterEach
  void stop() {
    server.close();
  }

  private String ask(String request, String headers, String body) throws IOException {
    try (var socket = new Socket(address.getHost(), address.getPort())) {
      String text =
          request
              + " HTTP/1.1\r\n"
              + headers
              + "\r\nConnection: close\r\nContent-Length: "
              + body.length()
              + "\r\n\r\n"
              + body;
      socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
    }
  }

  @Test
  void answersOnlyItsOwnOrigin() throws IOException {
    assertThat(ask("GET /", ownHost, "")).startsWith("HTTP/1.1 200").contains("<canvas");
    assertThat(ask("GET /", "Host: other.example:" + address.getPort(), ""))
        .startsWith("HTTP/1.1 403");
    assertThat(ask("POST /api/controls", ownHost + "\r\nOrigin: http://other.example", "{}"))
        .startsWith("HTTP/1.1 403");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"set\":{\"heightmap\":\"a.asc\"}}",
        "{\"set\":{\" Mask\":\"a.png\"}}",
        "{\"set\":{\"heightmap\":\"island\"}}",
        "{\"set\":{\"script\":\"a\"}}"
      })
  void aRequestCannotNameAFile(String body) throws IOException {
    assertThat(ask("POST /api/map", ownHost, body)).contains("cannot name a file");
  }

  @Test
  void servesNoOtherPathAndBoundsItsWork() throws IOException {
    assertThat(ask("GET /../spec/built-in-biomes.spec", ownHost, "")).startsWith("HTTP/1.1 404");
    assertThat(ask("POST /api/download", ownHost, "{\"file\":\"../a.png\"}"))
        .contains("no such download");
    assertThat(ask("POST /api/map", ownHost, "{\"set\":{\"size\":\"9000\"}}"))
        .contains("up to 4097");
    assertThat(ask("POST /api/map", ownHost, " ".repeat(66_000))).startsWith("HTTP/1.1 413");
  }

  @Test
  void aDownloadOfSeveralFilesIsOneZip() throws IOException {
    assertThat(ask("POST /api/download", ownHost, "{\"file\":\"map.tmx\"}"))
        .contains("map.tmx.zip", "map.tiles.png");
  }
}
