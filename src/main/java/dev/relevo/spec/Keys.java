package dev.relevo.spec;

import static dev.relevo.spec.Scalars.SWITCH;
import static dev.relevo.spec.Scalars.integer;
import static dev.relevo.spec.Scalars.keyword;
import static dev.relevo.spec.Scalars.noneIsZero;
import static dev.relevo.spec.Scalars.number;
import static dev.relevo.spec.Scalars.optional;
import static dev.relevo.spec.Scalars.switchable;

import dev.relevo.biome.Compass;
import dev.relevo.grid.Range;
import dev.relevo.grid.Wrap;
import dev.relevo.height.BlobSettings;
import dev.relevo.height.DiamondSettings;
import dev.relevo.height.Generator;
import dev.relevo.noise.Fractal;
import dev.relevo.noise.NoiseType;
import dev.relevo.water.RiverMethod;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Every key of a spec, in the order of the reference. The defaults are those of edition 1. */
public final class Keys {
  /** Stands for a biome's name in the keys that each biome has. */
  static final String PLACEHOLDER = "NAME";

  /** The edition that {@code init} writes. */
  public static final int NEWEST_EDITION = 1;

  private static final Map<String, Key<?>> DECLARED = new LinkedHashMap<>();

  private static final Scope ALL = Scope.ALL;
  private static final Scope GENERATED = new Scope(ALL.generators(), false);
  private static final Scope TERRAIN = ALL.without(Generator.SIDEVIEW);

  /** The keys that need a whole map. */
  static final Scope FINITE = TERRAIN.without(Generator.WORLD);

  private static final Scope WORLD = Scope.only(Generator.WORLD);

  private static final Scope SIDEVIEW = Scope.only(Generator.SIDEVIEW);

  private static final Scope FBM = Scope.only(Generator.FBM);
  private static final Scope DIAMOND = Scope.only(Generator.DIAMOND_SQUARE);
  private static final Scope BLOBS = Scope.only(Generator.BLOBS);

  private static final Scope VORONOI = Scope.only(Generator.VORONOI);
  private static final Scope PLATES = Scope.only(Generator.PLATES);

  private static final ValueType<Double> SHARE = number(0, 1);

  public static final Key<Integer> EDITION =
      key(
          "edition",
          integer(1, NEWEST_EDITION),
          "1",
          ALL,
          "The table of defaults and presets that applies");
  public static final Key<Optional<String>> PRESET =
      key("preset", optional(Texts.PRESET), "none", ALL, "Start from a bundled spec");
  public static final Key<Size> SIZE =
      key(
          "size",
          Compounds.SIZE,
          "1024",
          ALL,
          "Cells across and down. It sets the resolution, not the landscape; a heightmap keeps its own");
  public static final Key<Double> EXTENT =
      key(
          "extent",
          number(0.001, 1e12),
          "1024",
          FINITE,
          "Ground width of the map, in height units. For a heightmap: from its cell size, else 1 a cell");
  public static final Key<Long> SEED =
      key("seed", Texts.SEED, "1", ALL, "Chooses one map of all that the spec describes");
  public static final Key<Generator> GENERATOR =
      key(
          "generator",
          keyword(Generator.values()),
          "fbm",
          GENERATED,
          "Where the heights come from. Generators give 0 to 255");
  public static final Key<Optional<String>> HEIGHTMAP =
      key(
          "heightmap",
          optional(Texts.FILE),
          "none",
          ALL,
          "Read the heights from this file instead. They keep their own values");

  public static final Key<Double> SMOOTH =
      key(
          "smooth",
          switchable(number(0, 8), "2"),
          "0",
          new Scope(EnumSet.noneOf(Generator.class), true),
          "Blurs a heightmap by this many of its cells, against the terraces of 8-bit files");
  public static final Key<Optional<Window>> WINDOW =
      key("window", optional(Window.TYPE), "none", ALL, "Only this part of the map or world");
  public static final Key<Optional<Long>> STEP =
      key(
          "step",
          optional(Scalars.longInteger(1, 1L << 32)),
          "none",
          WORLD,
          "Sample every Nth cell of the world. By default 1 in a window; without one, what shows the whole world");

  static final Key<NoiseType> NOISE_TYPE =
      key("noise.type", keyword(NoiseType.values()), "perlin", FBM, "What one octave is made of");
  static final Key<Integer> NOISE_OCTAVES =
      key("noise.octaves", integer(1, 24), "8", FBM, "Layers of ever finer detail");
  static final Key<Double> NOISE_FREQUENCY =
      key(
          "noise.frequency",
          number(0.01, 4096),
          "3",
          FBM,
          "Hills across the map in the first octave");
  public static final Key<Double> NOISE_AMPLITUDE =
      key(
          "noise.amplitude",
          number(0, 1e6),
          "1",
          FBM,
          "Multiplies the heights after they are stretched to 0..255");
  static final Key<Double> NOISE_GAIN =
      key(
          "noise.gain",
          SHARE,
          "0.5",
          FBM,
          "Each octave's weight over the one before: higher is rougher");
  static final Key<Double> NOISE_LACUNARITY =
      key(
          "noise.lacunarity",
          number(1, 8),
          "2",
          FBM,
          "Each octave's frequency over the one before");
  static final Key<Fractal> NOISE_FRACTAL =
      key(
          "noise.fractal",
          keyword(Fractal.values()),
          "fbm",
          FBM,
          "Plain hills, sharp crests or rounded billows");
  public static final Key<Double> NOISE_WARP =
      key("noise.warp", SHARE, "0", FBM, "How much the pattern is bent and swirled");
  static final Key<Integer> NOISE_GRADIENTS =
      key(
          "noise.gradients",
          integer(4, 256),
          "256",
          FBM,
          "Gradient directions; 4 gives the classic axis vectors");

  static final Key<Double> DIAMOND_ROUGHNESS =
      key(
          "diamond.roughness",
          SHARE,
          "0.5",
          DIAMOND,
          "The share of the random offset that is kept at each finer step");
  static final Key<DiamondSettings.Interpolation> DIAMOND_INTERPOLATION =
      key(
          "diamond.interpolation",
          keyword(DiamondSettings.Interpolation.values()),
          "smooth",
          DIAMOND,
          "linear is the classic mean, with its spikes and creases");

  static final Key<Integer> BLOBS_COUNT =
      key("blobs.count", integer(1, 10_000), "10", BLOBS, "How many bumps are added up");
  static final Key<BlobSettings.Profile> BLOBS_PROFILE =
      key(
          "blobs.profile",
          keyword(BlobSettings.Profile.values()),
          "gauss",
          BLOBS,
          "A blob seen from the side");
  static final Key<BlobSettings.Base> BLOBS_SHAPE =
      key(
          "blobs.shape",
          keyword(BlobSettings.Base.values()),
          "round",
          BLOBS,
          "A blob seen from above");
  static final Key<Double> BLOBS_NOISE =
      key(
          "blobs.noise",
          switchable(SHARE, "1"),
          "1",
          BLOBS,
          "How strongly noise multiplies the heights");
  static final Key<Double> BLOBS_OUTLINE =
      key(
          "blobs.outline",
          SHARE,
          "0.5",
          BLOBS,
          "How far noise bends the outlines into capes and gulfs");
  static final Key<Double> BLOBS_SPREAD =
      key("blobs.spread", SHARE, "0.3", BLOBS, "How hard the centres avoid each other");
  public static final Key<Optional<String>> BLOBS_STAMP =
      key(
          "blobs.stamp",
          optional(Texts.FILE),
          "none",
          BLOBS,
          "A grey image that each blob takes as its form");

  public static final Key<Integer> FAULTS_COUNT =
      key(
          "faults.count",
          integer(1, 5000),
          "200",
          Scope.only(Generator.FAULTS),
          "How many fault lines lift the ground");

  static final Key<Integer> VORONOI_COUNT =
      key("voronoi.count", integer(2, 500), "24", VORONOI, "How many points, and so cells");
  static final Key<Double> VORONOI_NEAREST =
      key(
          "voronoi.nearest",
          number(-2, 2),
          "-1",
          VORONOI,
          "The weight of the distance to the nearest point");
  static final Key<Double> VORONOI_SECOND =
      key(
          "voronoi.second",
          number(-2, 2),
          "1",
          VORONOI,
          "The weight of the distance to the second nearest");
  static final Key<Double> VORONOI_NOISE =
      key("voronoi.noise", SHARE, "0.4", VORONOI, "The share of the relief that is fractal noise");

  static final Key<Integer> PLATES_COUNT =
      key(
          "plates.count",
          integer(2, 200),
          "12",
          PLATES,
          "How many plates: more give smaller lands and ranges");
  static final Key<Double> PLATES_LAND =
      key(
          "plates.land",
          number(0.01, 0.99),
          "0.4",
          PLATES,
          "The share of the map above the shoreline, which is at cutoff 0.25");
  static final Key<Double> PLATES_MOUNTAINS =
      key("plates.mountains", SHARE, "0.5", PLATES, "How broad the ranges are");
  static final Key<Boolean> PLATES_OCEAN =
      key("plates.ocean", SWITCH, "on", PLATES, "Whether the land keeps away from the map's edges");

  public static final Key<Wrap> WRAP =
      key(
          "wrap",
          keyword(Wrap.values()),
          "none",
          FINITE,
          "The edges across which every layer continues");
  public static final Key<Optional<String>> MASK =
      key(
          "mask",
          optional(Texts.file("island or a grey image")),
          "none",
          FINITE,
          "Shapes the land: black sinks it, white leaves it");
  public static final Key<Double> EROSION_FLUVIAL =
      key(
          "erosion.fluvial",
          switchable(SHARE, "1"),
          "0",
          FINITE,
          "How deeply rivers carve valleys");
  static final Key<Double> EROSION_VALLEYS =
      key(
          "erosion.valleys",
          number(0.25, 8),
          "1",
          FINITE,
          "Multiplies the size of valleys and ridges");
  static final Key<Double> EROSION_LIFT =
      key(
          "erosion.lift",
          SHARE,
          "0",
          FINITE,
          "Raises the lowlands first, so that rivers cut deep there too");

  static final Key<Double> EROSION_PLATEAUS =
      key(
          "erosion.plateaus",
          SHARE,
          "0.35",
          FINITE,
          "How much hard rock resists the rivers, as plateaus, gorges and cliffs");
  static final Key<Integer> EROSION_STRATA =
      key("erosion.strata", integer(0, 100), "0", FINITE, "How many ledges the carved slopes get");
  static final Key<Double> EROSION_BASINS =
      key(
          "erosion.basins",
          SHARE,
          "0.5",
          FINITE,
          "How many hollows for lakes the carved land keeps");
  public static final Key<Double> EROSION_THERMAL =
      key(
          "erosion.thermal",
          switchable(SHARE, "1"),
          "0",
          FINITE,
          "How much loose rock slides off steep slopes");
  public static final Key<Double> EROSION_TALUS =
      key(
          "erosion.talus",
          number(1, 89),
          "30",
          FINITE,
          "The steepest slope that holds, in degrees, before scale");

  public static final Key<Optional<Integer>> TERRACES =
      key(
          "terraces",
          optional(integer(0, 1000)),
          "none",
          FINITE,
          "Round the heights to this many steps, from 2");
  public static final Key<Double> SCALE =
      key("scale", number(1e-6, 1e6), "1", TERRAIN, "Multiplies every height");
  public static final Key<Optional<Double>> CUTOFF =
      key(
          "cutoff",
          optional(SHARE),
          "none",
          FINITE,
          "Cells lower than this share of the highest cell are sea");
  public static final Key<Optional<Double>> SEA_LEVEL =
      key(
          "sea-level",
          optional(number(-1e12, 1e12)),
          "none",
          FINITE,
          "Instead of cutoff: cells lower than this height are sea");
  public static final Key<Optional<Double>> LAND =
      key(
          "land",
          optional(SHARE),
          "none",
          FINITE,
          "Instead of cutoff: the share of the cells that is land");

  static final Key<Double> CLIMATE_TEMPERATURE =
      key(
          "climate.temperature",
          number(-40, 50),
          "18",
          TERRAIN,
          "Degrees Celsius at sea level, in middle latitudes");
  static final Key<Double> CLIMATE_MOISTURE =
      key(
          "climate.moisture",
          SHARE,
          "0.5",
          TERRAIN,
          "The land's mean moisture, from arid to soaked");

  static final Key<Double> CLIMATE_LAPSE =
      key(
          "climate.lapse",
          number(0, 100),
          "24",
          TERRAIN,
          "How many degrees colder the highest cell is");
  static final Key<Optional<Range>> CLIMATE_LATITUDE =
      key(
          "climate.latitude",
          optional(Compounds.range(-90, 90, true)),
          "none",
          TERRAIN,
          "The latitudes of the two edges, in either order; north is up. They bring warm and cold, wet and dry belts");
  static final Key<Optional<Compass>> CLIMATE_WIND =
      key(
          "climate.wind",
          optional(keyword(Compass.values())),
          "none",
          FINITE,
          "Where the wind comes from. It carries rain from the sea");
  static final Key<Double> CLIMATE_RAIN_SHADOW =
      key(
          "climate.rain-shadow",
          switchable(SHARE, "0.5"),
          "0.5",
          FINITE,
          "How much of the wind's water mountains take");

  static final Key<List<String>> BIOMES =
      key(
          "biomes",
          Compounds.BIOME_NAMES,
          "",
          TERRAIN,
          "The biomes that may appear, in order of precedence. By default your own, then all built-in ones");
  static final Key<Range> BIOME_HEIGHT =
      key(
          "biome.NAME.height",
          Compounds.range(0, 1, false),
          "any",
          TERRAIN,
          "Its heights, as shares of the way from the sea (or the lowest cell) to the highest cell");
  static final Key<Range> BIOME_SLOPE =
      key(
          "biome.NAME.slope",
          Compounds.range(0, 90, false),
          "any",
          TERRAIN,
          "Its slopes, in degrees");
  static final Key<Range> BIOME_SEA_DISTANCE =
      key(
          "biome.NAME.sea-distance",
          Compounds.range(0, 1, false),
          "any",
          TERRAIN,
          "Its distances to the sea, as shares of the map's width");
  static final Key<Range> BIOME_TEMPERATURE =
      key(
          "biome.NAME.temperature",
          Compounds.range(-100, 100, false),
          "any",
          TERRAIN,
          "Its temperatures, in degrees Celsius");
  static final Key<Range> BIOME_MOISTURE =
      key("biome.NAME.moisture", Compounds.range(0, 1, false), "any", TERRAIN, "Its moistures");
  static final Key<Integer> BIOME_COLOR =
      key(
          "biome.NAME.color",
          Scalars.COLOR,
          "",
          TERRAIN,
          "Its colour, also for sea, river and lake. By default one made from its name");

  static final Key<Optional<Integer>> BIOME_TILE =
      key(
          "biome.NAME.tile",
          optional(integer(0, 1_000_000)),
          "none",
          TERRAIN,
          "Its tile in your own tileset, counted from 0; also for sea, river and lake");
  static final Key<Double> BIOME_TREES =
      key("biome.NAME.trees", SHARE, "0", TERRAIN, "How densely trees grow in it");
  public static final Key<Integer> RIVERS =
      key(
          "rivers",
          noneIsZero(integer(0, 10_000)),
          "0",
          TERRAIN,
          "How many rivers, each with its tributaries");
  public static final Key<RiverMethod> RIVER_METHOD =
      key(
          "river.method",
          keyword(RiverMethod.values()),
          "drainage",
          FINITE,
          "The largest rivers of the drainage network, or classic traces from a summit to a hollow");
  public static final Key<Double> RIVER_WIDTH =
      key("river.width", number(0.1, 20), "1", TERRAIN, "Multiplies the width of rivers");

  public static final Key<Integer> LAKES =
      key(
          "lakes",
          switchable(integer(0, 100_000), "100000"),
          "off",
          FINITE,
          "Fill the depressions with lakes; a number keeps only the largest so many");
  public static final Key<Integer> SETTLEMENTS =
      key(
          "settlements",
          switchable(integer(0, 1000), "20"),
          "0",
          FINITE,
          "How many cities, towns and villages");
  public static final Key<Boolean> ROADS =
      key("roads", SWITCH, "off", FINITE, "Join the settlements of each landmass");
  public static final Key<Double> TREES =
      key(
          "trees",
          switchable(SHARE, "1"),
          "off",
          TERRAIN,
          "Scatter trees by biome; a number thins them out");
  public static final Key<Optional<Double>> TREE_SPACING =
      key(
          "tree.spacing",
          optional(number(1, 1000)),
          "none",
          TERRAIN,
          "Cells between trees in a dense forest. By default a 220th of the map, and at least 1.5");

  public static final Key<List<Condition>> REQUIRE =
      key(
          "require",
          Condition.LIST,
          "none",
          ALL,
          "What the map must meet; a seed that does not is replaced by one derived from it");
  public static final Key<Style> STYLE =
      key("style", keyword(Style.values()), "natural", TERRAIN, "How the map picture is drawn");
  static final Key<Palette> PALETTE =
      key(
          "palette",
          keyword(Palette.values()),
          "standard",
          TERRAIN,
          "The colours of the built-in biomes");
  public static final Key<Double> CONTOURS =
      key(
          "contours",
          switchable(number(0, 1e9), "10"),
          "off",
          TERRAIN,
          "Draw contour lines this many height units apart; on is 10");
  public static final Key<Boolean> LABELS =
      key("labels", SWITCH, "off", FINITE, "Write the settlements' names in the picture");

  public static final Key<Long> WORLD_SIZE =
      key(
          "world.size",
          Scalars.longInteger(1024, 1L << 32),
          "4294967296",
          WORLD,
          "Cells along each side of the world. Outside is open sea");
  public static final Key<Integer> WORLD_MACRO =
      key(
          "world.macro",
          integer(16, 2048),
          "800",
          WORLD,
          "Cells along each side of the macro map, which lays out continents and rivers");
  static final Key<Double> WORLD_LAND =
      key("world.land", number(0.01, 0.7), "0.36", WORLD, "The share of the world that is land");
  static final Key<Integer> RELIEF_SIZE =
      key(
          "relief.size",
          integer(64, 65_536),
          "1024",
          WORLD,
          "Cells from one mountain to the next, rounded down to a power of two");
  static final Key<Double> RELIEF_MOUNTAINS =
      key("relief.mountains", SHARE, "0.5", WORLD, "How much of the land is mountains");
  static final Key<Double> COAST_ROUGHNESS =
      key(
          "coast.roughness",
          SHARE,
          "0.5",
          WORLD,
          "How broken the coast is, into bays, spits and rocks");
  static final Key<Double> BEACH_WIDTH =
      key(
          "beach.width",
          number(0, 32),
          "14",
          WORLD,
          "The typical width of beaches, in cells. None is wider than 32");
  static final Key<Double> BEACH_TOP =
      key(
          "beach.top",
          number(0, 50),
          "2",
          WORLD,
          "A beach's height above the sea at its inland edge");
  static final Key<Double> BEACH_BOTTOM =
      key(
          "beach.bottom",
          number(0, 50),
          "0.1",
          WORLD,
          "A beach's height above the sea at the water");
  static final Key<Double> CLIFF_SHARE =
      key(
          "cliff.share",
          SHARE,
          "0.2",
          WORLD,
          "About how much of the shore has a cliff instead of a beach");
  static final Key<Double> CLIFF_HEIGHT =
      key("cliff.height", number(0, 100), "12", WORLD, "How high cliffs stand");
  static final Key<Double> ARCHIPELAGO_SHARE =
      key("archipelago.share", SHARE, "0.2", WORLD, "How much of the coast has islets off it");
  static final Key<Integer> ARCHIPELAGO_SIZE =
      key(
          "archipelago.size",
          integer(16, 65_536),
          "256",
          WORLD,
          "Cells from one islet to the next, rounded down to a power of two");
  static final Key<Double> ARCHIPELAGO_DENSITY =
      key("archipelago.density", SHARE, "0.6", WORLD, "How closely the islets stand");

  static final Key<SideViewStart> SIDEVIEW_START =
      key(
          "sideview.start",
          keyword(SideViewStart.values()),
          "auto",
          SIDEVIEW,
          "The bundled script that runs first. auto is level, or empty if the spec has a script or operations");
  public static final Key<Optional<String>> SCRIPT =
      key("script", optional(Texts.FILE), "none", SIDEVIEW, "A file of side-view operations");
  public static final Key<Optional<String>> OPERATIONS =
      key(
          "operations",
          optional(Texts.LINE),
          "none",
          SIDEVIEW,
          "Side-view operations on one line, which run last");
  public static final Key<Boolean> SIDEVIEW_SHADING =
      key(
          "sideview.shading",
          SWITCH,
          "off",
          SIDEVIEW,
          "Draw the picture with sky, cave walls and light, instead of a plain colour a flag");

  /** The defaults that some generators have in place of the declared ones. */
  static final Map<Generator, Map<Key<?>, String>> OTHER_DEFAULTS =
      Map.of(
          Generator.SIDEVIEW, Map.of(SIZE, "640 200"),
          Generator.PLANET, Map.of(SIZE, "1024 512", WRAP, "x", CLIMATE_LATITUDE, "-90 90"),
          Generator.WORLD, Map.of(CLIMATE_LATITUDE, "-72 72"));

  /**
   * Keys that say one thing in different ways: one of them replaces the others of a preset or spec.
   */
  static final List<List<Key<?>>> RIVALS =
      List.of(List.of(CUTOFF, SEA_LEVEL, LAND), List.of(GENERATOR, HEIGHTMAP));

  /** The keys that may name a file. */
  public static final List<Key<Optional<String>>> FILES =
      List.of(HEIGHTMAP, MASK, BLOBS_STAMP, SCRIPT);

  private Keys() {}

  public static List<Key<?>> all() {
    return List.copyOf(DECLARED.values());
  }

  /** Whether a value of a key, as a user wrote the two, is the path of a file. */
  public static boolean namesFile(String key, String value) {
    Optional<Key<?>> found =
        find(Words.strip(key)).filter(known -> FILES.stream().anyMatch(known::equals));
    String word = Words.keyword(Words.strip(value));
    return found.isPresent()
        && !List.of("none", "off").contains(word)
        && !(found.get().equals(MASK) && word.equals("island"));
  }

  /** The key that a user's spelling stands for. */
  static Optional<Key<?>> find(String spelling) {
    String name = Words.name(spelling);
    String owner = owner(name);
    if (owner.isEmpty()) {
      return Optional.ofNullable(DECLARED.get(Words.keyword(name)));
    }
    String property =
        Words.keyword(name.substring(name.lastIndexOf('.'))).replace("colour", "color");
    Key<?> template =
        DECLARED.get(
            Words.keyword(name.substring(0, name.indexOf('.') + 1)) + PLACEHOLDER + property);
    return template == null ? Optional.empty() : Optional.of(template.of(owner));
  }

  /** The middle part of a name like {@code biome.forest.color}; else empty. */
  static String owner(String name) {
    int first = name.indexOf('.');
    int last = name.lastIndexOf('.');
    return first < last ? name.substring(first + 1, last) : "";
  }

  private static <T> Key<T> key(
      String name, ValueType<T> type, String defaultText, Scope scope, String help) {
    var key = new Key<>(name, type, defaultText, scope, help);
    DECLARED.put(name, key);
    return key;
  }
}
