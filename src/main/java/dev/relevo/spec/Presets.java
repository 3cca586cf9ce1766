package dev.relevo.spec;

import dev.relevo.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The bundled specs, which are the files in {@code specs/}. */
public final class Presets {
  public static final List<String> NAMES =
      List.of(
          "continent",
          "island",
          "archipelago",
          "alps",
          "canyon",
          "classic",
          "diamond-square",
          "blob-island",
          "terraced-island",
          "planet",
          "world",
          "sideview",
          "sideview-island",
          "sideview-seabed");

  private static final Map<String, Map<String, Setting<?>>> PARSED = new ConcurrentHashMap<>();

  private Presets() {}

  /**
   * A preset's file, with its comments.
   *
   * @throws BadInputException if there is none of that name
   */
  public static String text(String name) {
    return resource(
        "presets/"
            + Spec.preset(name)
                .get(Keys.PRESET)
                .orElseThrow(
                    () -> new BadInputException("no preset is named " + NearMiss.quote(name)))
            + ".spec");
  }

  /** The comment on its first line. */
  public static String description(String name) {
    String text = text(name);
    return text.substring("# ".length(), text.indexOf('\n'));
  }

  /** The settings of a bundled file, by its path below this package without the extension. */
  static Map<String, Setting<?>> settings(String path) {
    return PARSED.computeIfAbsent(path, Presets::parse);
  }

  private static Map<String, Setting<?>> parse(String path) {
    var problems = new ArrayList<String>();
    Map<String, Setting<?>> settings =
        Stack.layer(
            LineParser.parse(resource(path + ".spec"), path.replace("presets/", "preset ")),
            Path.of(""),
            false,
            problems);
    if (!problems.isEmpty()) {
      throw new IllegalStateException(problems.get(0));
    }
    return settings;
  }

  static String resource(String path) {
    try (InputStream in = Objects.requireNonNull(Presets.class.getResourceAsStream(path), path)) {
      return TextDecoder.decode(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
