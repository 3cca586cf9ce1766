package dev.relevo.format;

import dev.relevo.BadInputException;
import dev.relevo.pipeline.Layer;
import dev.relevo.pipeline.TerrainMap;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The files of the viewer's page, and the same as one self-contained HTML file with a map in it.
 */
public final class Page {
  private static final List<String> MODULES =
      List.of(
          "api",
          "camera",
          "controls",
          "dom",
          "flat",
          "main",
          "playback",
          "renderer",
          "scene",
          "shaders",
          "stage",
          "world");

  private Page() {}

  /** Empty unless {@code name} is one of the page's own files. */
  public static Optional<String> file(String name) {
    if (!List.of("index.html", "style.css").contains(name)
        && !(name.endsWith(".js") && MODULES.contains(name.substring(0, name.length() - 3)))) {
      return Optional.empty();
    }
    try (InputStream in =
        Objects.requireNonNull(Page.class.getResourceAsStream("/dev/relevo/page/" + name))) {
      return Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The modules become data URLs under an import map, and the scene Base64, so no name can turn
   * into markup.
   */
  static void write(TerrainMap map, OutputStream out) throws IOException {
    if (map.shape().longSide() > 2 * Scene.LONGEST_SIDE) {
      throw new BadInputException(
          "an .html map has at most "
              + 2 * Scene.LONGEST_SIDE
              + " cells a side; choose a smaller --size");
    }
    Base64.Encoder base64 = Base64.getEncoder();
    var imports = new LinkedHashMap<String, String>();
    for (String module : MODULES) {
      String code = file(module + ".js").orElseThrow().replace("from './", "from '");
      imports.put(
          module + ".js",
          "data:text/javascript;base64,"
              + base64.encodeToString(code.getBytes(StandardCharsets.UTF_8)));
    }
    String scripts =
        "<script type=\"importmap\">"
            + Json.line(Map.of("imports", imports))
            + "</script>\n"
            + "<script type=\"text/plain\" id=\"scene\">"
            + base64.encodeToString(Scene.of(map, Layer.MAP, true))
            + "</script>\n"
            + "<script type=\"module\">import 'main.js';</script>";
    String html =
        file("index.html")
            .orElseThrow()
            .replace(
                "<link rel=\"stylesheet\" href=\"style.css\">",
                "<style>" + file("style.css").orElseThrow() + "</style>")
            .replace("<script type=\"module\" src=\"main.js\"></script>", scripts);
    out.write(html.getBytes(StandardCharsets.UTF_8));
  }
}
