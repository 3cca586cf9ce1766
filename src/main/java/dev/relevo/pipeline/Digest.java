package dev.relevo.pipeline;

import dev.relevo.grid.Hash;
import dev.relevo.grid.Parallel;
import java.util.HexFormat;

/** A 64-bit hash of a layer's cells. It detects accidents, not forgeries. */
public final class Digest {
  private Digest() {}

  /** 16 hexadecimal digits. */
  public static String of(TerrainMap map, Layer layer) {
    var hashes = new long[map.height()];
    Channels channels = Channels.of(map, layer);
    Parallel.rows(
        map.width(),
        map.height(),
        (from, to) -> {
          var rows = new float[channels.count()][map.width()];
          for (int y = from; y < to; y++) {
            channels.reader().row(y, rows);
            for (float[] row : rows) {
              hashes[y] = Hash.of(hashes[y], hash(row));
            }
          }
        });

    long digest = Hash.of(0, map.width(), map.height());
    for (long hash : hashes) {
      digest = Hash.of(digest, hash);
    }
    return HexFormat.of().toHexDigits(digest);
  }

  /** A sum of independent hashes, so that the processor can work on several at once. */
  private static long hash(float[] row) {
    long sum = 0;
    for (int x = 0; x < row.length; x++) {
      sum += Hash.of((long) Float.floatToIntBits(row[x]) << 32, x);
    }
    return sum;
  }
}
