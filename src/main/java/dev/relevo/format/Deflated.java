package dev.relevo.format;

import java.util.zip.Deflater;

/**
 * A piece of a deflate stream that was compressed alone. Each piece ends on a byte boundary, so
 * pieces made in parallel are simply written one after another, and closed by {@link #END}.
 */
final class Deflated {
  /** An empty last block. */
  static final byte[] END = {3, 0};

  final byte[] raw;
  final int rawSize;
  final byte[] packed;
  final int packedSize;

  /** {@code repeats} is whether to look for repeated runs, which noise has none of. */
  Deflated(byte[] raw, int rawSize, boolean repeats) {
    this.raw = raw;
    this.rawSize = rawSize;
    packed = new byte[rawSize + rawSize / 64 + 1024];
    var deflater = new Deflater(Deflater.BEST_SPEED, true);
    try {
      if (!repeats) {
        deflater.setStrategy(Deflater.HUFFMAN_ONLY);
        // The first call only applies the strategy.
        deflater.deflate(packed);
      }
      deflater.setInput(raw, 0, rawSize);
      packedSize = deflater.deflate(packed, 0, packed.length, Deflater.SYNC_FLUSH);
    } finally {
      deflater.end();
    }
  }
}
