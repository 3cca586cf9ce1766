package dev.relevo.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.relevo.grid.Shape;
import dev.relevo.grid.Wrap;
import dev.relevo.pipeline.Layer;
import dev.relevo.pipeline.Relevo;
import dev.relevo.pipeline.TerrainMap;
import dev.relevo.spec.Spec;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class PicturesTest {
  @Test
  void howAPictureIsCutIntoBandsDoesNotShow() {
    Picture picture =
        Pictures.of(Relevo.generate(Spec.preset("classic").withSize(150, 110)), Layer.MAP);
    int[] whole = picture.paint(0, 110);
    for (int from = 0; from < 110; from += 11) {
      assertThat(picture.paint(from, from + 11))
          .isEqualTo(Arrays.copyOfRange(whole, from * 150, (from + 11) * 150));
    }
  }

  @Test
  void theBiomePictureHasTheLegendsColours() {
    TerrainMap map = Relevo.generate(Spec.preset("classic").withSize(40, 40));
    int[] pixels = Pictures.of(map, Layer.BIOME).paint(0, 40);
    for (int cell = 0; cell < pixels.length; cell++) {
      assertThat(pixels[cell]).isEqualTo(map.legend().get(map.biomes().cells()[cell] - 1).color());
    }
  }

  @Test
  void aStrokeCoversItsOwnAreaAndContinuesRoundAWrappedEdge() {
    var strokes = new Strokes(new Shape(40, 40, Wrap.X));
    strokes.add(30, 10, 50, 25, 2);
    var pixels = new int[40 * 40];
    strokes.draw(pixels, 0, 40, 0x0000ff, 256, null);
    assertThat(Arrays.stream(pixels).sum() / 255.0).isCloseTo(25 * 4 + Math.PI * 4, within(3.0));
    assertThat(pixels[24 * 40 + 9]).isEqualTo(0xff);
  }
}
