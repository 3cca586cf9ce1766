package dev.relevo.cli;

import dev.relevo.spec.Presets;

/** {@code relevo presets}: a line for each bundled spec. */
final class PresetsCommand implements Command {
  PresetsCommand(Usage usage) {
    usage.examples(
        """
        relevo presets
        relevo --preset blob-island -o island.png
        """);
  }

  @Override
  public int run(Terminal terminal) {
    int column = 0;
    for (String name : Presets.NAMES) {
      column = Math.max(column, name.length() + 2);
    }
    var table = new StringBuilder();
    for (String name : Presets.NAMES) {
      table.append(name + " ".repeat(column - name.length()) + Presets.description(name) + "\n");
    }
    terminal.print(table.toString());
    return DONE;
  }
}
