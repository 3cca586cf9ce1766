package dev.relevo.spec;

import java.util.List;
import java.util.Optional;

/** The checks that concern several keys at once. */
final class Rules {
  private Rules() {}

  static void check(Spec spec, List<String> problems, List<String> warnings) {
    for (Setting<?> setting : spec.settings().values()) {
      if (setting.own() && !spec.applies(setting.key())) {
        warnings.add(setting.where() + "ignored by " + source(spec));
      }
      if (setting.key().equals(Keys.TERRACES) && setting.value().equals(Optional.of(1))) {
        problems.add(setting.where() + "expected at least 2 steps, or 0 or none, but found '1'");
      }
    }
    spec.biomeTable().check(problems, warnings);
  }

  private static String source(Spec spec) {
    return spec.get(Keys.HEIGHTMAP).isPresent()
        ? "a heightmap"
        : "generator " + Words.label(spec.get(Keys.GENERATOR));
  }
}
