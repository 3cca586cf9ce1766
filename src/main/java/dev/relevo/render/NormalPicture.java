package dev.relevo.render;

import dev.relevo.grid.Shape;
import dev.relevo.metrics.Normals;
import dev.relevo.pipeline.TerrainMap;

/** A tangent-space normal map in the OpenGL convention: red is east, green is north, blue is up. */
final class NormalPicture implements Picture {
  private final Shape shape;
  private final Normals normals;

  NormalPicture(TerrainMap map) {
    shape = map.shape();
    normals = map.normals();
  }

  @Override
  public int width() {
    return shape.width();
  }

  @Override
  public int height() {
    return shape.height();
  }

  @Override
  public int[] paint(int from, int to) {
    var n = new float[3][width()];
    var pixels = new int[width() * (to - from)];
    for (int y = from, pixel = 0; y < to; y++) {
      normals.row(y, n[0], n[1], n[2]);
      for (int x = 0; x < width(); x++) {
        pixels[pixel++] = Colors.rgb(channel(n[0][x]), channel(-n[1][x]), channel(n[2][x]));
      }
    }
    return pixels;
  }

  private static int channel(float component) {
    return (int) (component * 127.5f + 128);
  }
}
