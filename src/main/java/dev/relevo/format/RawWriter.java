package dev.relevo.format;

import dev.relevo.grid.Field;
import dev.relevo.grid.RowField;
import dev.relevo.grid.Shape;
import dev.relevo.grid.Wrap;
import dev.relevo.pipeline.Channels;
import dev.relevo.pipeline.Layer;
import dev.relevo.pipeline.TerrainMap;
import java.io.IOException;
import java.io.OutputStream;

/** Samples with no header: unsigned 16-bit, or 32-bit floats. */
final class RawWriter {
  private RawWriter() {}

  static void write16(TerrainMap map, Layer layer, Destination to) throws IOException {
    write16(SixteenBits.of(map, layer, to.options()), to.options().raw(), to.stream());
  }

  static void write16(SixteenBits samples, FormatOptions.Raw layout, OutputStream out)
      throws IOException {
    Field field = samples.field();
    int last = field.height() - 1;
    var rows =
        layout.flip()
            ? new SixteenBits(
                new RowField(Shape.of(field, Wrap.NONE), (y, row) -> field.row(last - y, row)),
                samples.range())
            : samples;
    Bands.stream(
        field.width(),
        field.height(),
        (from, to) -> rows.rows(from, to, layout.order()),
        out::write);
  }

  static void write32(TerrainMap map, Layer layer, Destination to) throws IOException {
    Samples.writeFloats(
        map.shape(),
        Channels.of(map, layer),
        to.options().raw().order(),
        to.options().raw().flip(),
        to.stream());
  }
}
