package dev.relevo.cli;

import dev.relevo.BadInputException;
import dev.relevo.cli.Usage.Argument;
import dev.relevo.format.FormatOptions;
import dev.relevo.format.Output;
import dev.relevo.format.TmxEncoding;
import dev.relevo.spec.NearMiss;
import dev.relevo.spec.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The flags that say how outputs are written. */
final class FormatFlags {
  private final Argument format;
  private final Argument tmxEncoding;

  FormatFlags(Usage usage) {
    format = usage.option("EXT", "The format of standard output (-o -), such as png.", "--format");
    tmxEncoding =
        usage.option(
            "NAME",
            "Layer data in TMX: " + String.join(", ", encodings()) + ". Default: csv.",
            "--tmx-encoding");
  }

  boolean namesFormat() {
    return format.isGiven();
  }

  Output output(String argument) {
    return Output.parse(argument, format.value().orElse(null));
  }

  FormatOptions options() {
    Optional<String> name = tmxEncoding.value();
    if (name.isEmpty()) {
      return FormatOptions.DEFAULTS;
    }
    for (TmxEncoding encoding : TmxEncoding.values()) {
      if (Words.label(encoding).equals(Words.keyword(name.get()))) {
        return FormatOptions.DEFAULTS.withTmxEncoding(encoding);
      }
    }
    throw new BadInputException(
        "--tmx-encoding: expected one of "
            + String.join(", ", encodings())
            + ", but found "
            + NearMiss.quote(name.get()));
  }

  private static List<String> encodings() {
    var labels = new ArrayList<String>();
    for (TmxEncoding encoding : TmxEncoding.values()) {
      labels.add(Words.label(encoding));
    }
    return labels;
  }
}
