package dev.relevo.cli;

import dev.relevo.batch.Seeds;
import dev.relevo.batch.Shard;
import dev.relevo.cli.Usage.Argument;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The flags of commands that make many maps. Each command declares those that it takes. */
final class SetFlags {
  private static final int MOST_SHARDS = 1_000_000;

  private SetFlags() {}

  static Supplier<Seeds> seeds(Usage usage, String byDefault) {
    Argument seeds =
        usage.option(
            "LIST", "Seeds and ranges, such as 1..100,250. Default: " + byDefault + ".", "--seeds");
    return () -> new Seeds(seeds.all());
  }

  static Supplier<Shard> shard(Usage usage) {
    Argument shard = usage.option("I/N", "Do only part I, from 1, of N.", "--shard");
    return () ->
        shard
            .value()
            .map(
                text -> {
                  String[] parts = text.split("/", -1);
                  if (parts.length != 2) {
                    throw shard.wrong("I/N, such as 1/4", text);
                  }
                  int count = (int) shard.whole(parts[1], 1, MOST_SHARDS);
                  return new Shard((int) shard.whole(parts[0], 1, count), count);
                })
            .orElse(Shard.WHOLE);
  }

  /** Gives the folder that relative outputs go into. */
  static Supplier<Path> into(Usage usage) {
    Argument into = usage.option("FOLDER", "The folder that relative outputs go into.", "--into");
    return () -> Path.of(into.value().orElse(""));
  }

  /** The named specs; with none, the one that the flags make. */
  static List<Optional<String>> specFiles(Argument files) {
    return files.isGiven()
        ? files.all().stream().map(Optional::of).toList()
        : List.of(Optional.empty());
  }
}
