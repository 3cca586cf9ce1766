package dev.relevo.cli;

import dev.relevo.cli.Usage.Argument;
import dev.relevo.spec.Keys;
import dev.relevo.spec.Presets;
import dev.relevo.spec.Spec;

/** {@code relevo init}: a preset's text, as the start of a spec of one's own. */
final class InitCommand implements Command {
  private final Argument preset;

  InitCommand(Usage usage) {
    preset = usage.argument("PRESET", "The preset to start from. Default: classic.");
    usage.examples(
        """
        relevo init > my.spec
        relevo init blob-island > island.spec
        """);
  }

  @Override
  public int run(Terminal terminal) {
    String name = preset.value().orElse("classic");
    String text = Presets.text(name);
    int body = text.indexOf('\n') + 1;
    var starter = new StringBuilder(text.substring(0, body));
    starter.append(
        "# Draw it with 'relevo THIS-FILE -o map.png'. 'relevo keys' lists every key.\n\n");
    Spec spec = Spec.preset(name);
    if (!spec.isSet(Keys.EDITION)) {
      starter.append("# Keeps this map the same in later releases.\n");
      starter.append("edition " + Keys.NEWEST_EDITION + "\n\n");
    }
    if (!spec.isSet(Keys.SEED)) {
      starter.append("# Any number or text. Each gives another map of the same kind.\nseed 1\n\n");
    }
    terminal.print(starter + text.substring(body).stripLeading());
    return DONE;
  }
}
