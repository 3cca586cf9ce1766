package dev.relevo.pipeline;

import dev.relevo.BadInputException;
import dev.relevo.biome.Biome;
import dev.relevo.biome.Climate;
import dev.relevo.grid.ByteGrid;
import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.IntGrid;
import dev.relevo.grid.Polyline;
import dev.relevo.grid.Range;
import dev.relevo.grid.Shape;
import dev.relevo.grid.Wrap;
import dev.relevo.metrics.Normals;
import dev.relevo.places.Bridge;
import dev.relevo.places.Road;
import dev.relevo.places.RoadNetwork;
import dev.relevo.places.Settlement;
import dev.relevo.places.Tree;
import dev.relevo.spec.Spec;
import dev.relevo.spec.Window;
import dev.relevo.water.Lake;
import dev.relevo.water.Reach;
import dev.relevo.water.River;
import dev.relevo.water.Sea;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A rectangle cut from a larger map. Every layer has the values that it has there. */
public final class MapPart extends TerrainMap {
  private final TerrainMap whole;
  private final int left;
  private final int top;
  private final Lazy<FloatGrid> heights = new Lazy<>(() -> cut(whole().heights()));
  private final Lazy<ByteGrid> ground = new Lazy<>(() -> cut(whole().ground()));
  private final Lazy<ByteGrid> biomes = new Lazy<>(() -> cut(whole().biomes()));
  private final Lazy<ByteGrid> water = new Lazy<>(() -> cut(whole().water()));
  private final Lazy<Sea> sea =
      new Lazy<>(() -> new Sea(cut(whole().sea().mask()), whole().seaLevel()));
  private final Lazy<FloatGrid> seaDistance = new Lazy<>(() -> cut(whole().seaDistance()));

  MapPart(Spec spec, TerrainMap whole, int left, int top, int width, int height) {
    super(spec, new Shape(width, height, Wrap.NONE), whole.cellSize());
    this.whole = whole;
    this.left = left;
    this.top = top;
  }

  /**
   * The part of a finite map that a window names.
   *
   * @throws BadInputException if it reaches beyond the map
   */
  public static MapPart of(TerrainMap map, Window window) {
    if (window.x() < 0
        || window.y() < 0
        || window.x() + window.width() > map.width()
        || window.y() + window.height() > map.height()) {
      throw new BadInputException(
          "window: "
              + window.text()
              + " reaches beyond the map of "
              + map.width()
              + " x "
              + map.height()
              + " cells");
    }
    return new MapPart(
        map.spec().with("window", window.text()),
        map,
        (int) window.x(),
        (int) window.y(),
        window.width(),
        window.height());
  }

  public TerrainMap whole() {
    return whole;
  }

  public int left() {
    return left;
  }

  public int top() {
    return top;
  }

  private FloatGrid cut(FloatGrid grid) {
    return grid.part(left, top, width(), height());
  }

  private ByteGrid cut(ByteGrid grid) {
    var part = new ByteGrid(width(), height());
    for (int y = 0; y < height(); y++) {
      System.arraycopy(
          grid.cells(), (top + y) * grid.width() + left, part.cells(), y * width(), width());
    }
    return part;
  }

  private FloatGrid cut(Layer layer) {
    return cut(whole.kept(layer, FloatGrid.class, () -> FloatGrid.copyOf(whole.field(layer))));
  }

  @Override
  public FloatGrid heights() {
    return heights.get();
  }

  @Override
  public Range sharedRange() {
    return whole.sharedRange();
  }

  @Override
  public Range landRange() {
    return whole.landRange();
  }

  @Override
  public Sea sea() {
    return sea.get();
  }

  @Override
  public Normals normals() {
    return whole.normals().part(left, top, width(), height());
  }

  @Override
  public FloatGrid seaDistance() {
    return seaDistance.get();
  }

  @Override
  public boolean has(Layer layer) {
    return whole.has(layer);
  }

  @Override
  public IntGrid flow() {
    IntGrid flow = whole.flow();
    var part = new IntGrid(width(), height());
    for (int y = 0; y < height(); y++) {
      System.arraycopy(
          flow.cells(), (top + y) * flow.width() + left, part.cells(), y * width(), width());
    }
    return part;
  }

  @Override
  public Climate climate() {
    return new Climate(cut(Layer.TEMPERATURE), cut(Layer.MOISTURE));
  }

  @Override
  public List<Biome> legend() {
    return whole.legend();
  }

  @Override
  public ByteGrid ground() {
    return ground.get();
  }

  @Override
  public ByteGrid biomes() {
    return biomes.get();
  }

  @Override
  public ByteGrid water() {
    return water.get();
  }

  /** The reaches that touch the part, whole. */
  @Override
  public List<River> rivers() {
    return whole.rivers().stream()
        .map(
            river ->
                new River(
                    river.reaches().stream()
                        .map(reach -> moved(reach.line()))
                        .filter(this::touches)
                        .map(Reach::along)
                        .toList()))
        .filter(river -> !river.reaches().isEmpty())
        .toList();
  }

  @Override
  public List<Lake> lakes() {
    return whole.lakes().stream()
        .map(lake -> lake.renumbered(this::ownCell))
        .filter(lake -> lake.area() > 0)
        .toList();
  }

  @Override
  public List<Settlement> settlements() {
    return whole.settlements().stream()
        .map(this::moved)
        .filter(place -> holds(place.x(), place.y()))
        .toList();
  }

  /** The roads that touch the part, whole. */
  @Override
  public RoadNetwork roads() {
    RoadNetwork all = whole.roads();
    var cells = new BitSet();
    all.cells().stream().map(this::ownCell).filter(cell -> cell >= 0).forEach(cells::set);
    List<Road> roads =
        all.roads().stream()
            .map(
                road ->
                    new Road(
                        moved(road.from()),
                        moved(road.to()),
                        moved(road.line()),
                        moved(road.bridges())))
            .filter(road -> touches(road.line()))
            .toList();
    return new RoadNetwork(roads, moved(all.bridges()), cells);
  }

  @Override
  public List<Tree> trees() {
    return whole.trees().stream()
        .filter(tree -> holds(tree.x() - left, tree.y() - top))
        .map(tree -> new Tree(tree.x() - left, tree.y() - top, tree.biome()))
        .toList();
  }

  @Override
  public double west() {
    return whole.west() + left * cellSize();
  }

  @Override
  public double south() {
    return whole.south() + (whole.height() - top - height()) * cellSize();
  }

  @Override
  public List<String> warnings() {
    return whole.warnings();
  }

  @Override
  public void warn(String message) {
    whole.warn(message);
  }

  @Override
  public void onStage(StageListener listener) {
    whole.onStage(listener);
  }

  private boolean holds(float x, float y) {
    return x >= 0 && y >= 0 && x < width() && y < height();
  }

  private boolean touches(Polyline line) {
    return IntStream.range(0, line.size()).anyMatch(point -> holds(line.x(point), line.y(point)));
  }

  /** -1 for a cell of the whole map that lies outside. */
  private int ownCell(int cell) {
    int x = cell % whole.width() - left;
    int y = cell / whole.width() - top;
    return holds(x, y) ? y * width() + x : -1;
  }

  private Polyline moved(Polyline line) {
    return line.moved(-left, -top);
  }

  private Settlement moved(Settlement place) {
    return new Settlement(
        place.name(),
        place.x() - left,
        place.y() - top,
        place.size(),
        place.population(),
        place.port());
  }

  private List<Bridge> moved(List<Bridge> bridges) {
    return bridges.stream()
        .map(
            bridge ->
                new Bridge(
                    bridge.fromX() - left,
                    bridge.fromY() - top,
                    bridge.toX() - left,
                    bridge.toY() - top))
        .filter(bridge -> holds(bridge.x(), bridge.y()))
        .toList();
  }
}
