package dev.relevo.spec;

import dev.relevo.grid.Range;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** The types of values that have several parts. */
final class Compounds {
  /** With sea, river and lake, every id fits a byte. */
  static final int MAX_BIOMES = 200;

  static final ValueType<Size> SIZE =
      new ValueType<>() {
        @Override
        Size parse(String text) {
          List<String> sides = Words.split(text, "xX×*,");
          if (sides.isEmpty() || sides.size() > 2) {
            throw new InvalidValue();
          }
          // 2,048 and 16,384 are not maps of 2 by 48 and 16 by 384; 800,600 is too large for a
          // side.
          if (sides.size() == 2
              && (sides.get(1).startsWith("0")
                  || (Words.looksGrouped(text, ',') && sides.get(0).length() < 3))) {
            throw new InvalidValue(Scalars.UNGROUP);
          }
          return new Size(side(sides.get(0)), side(sides.get(sides.size() - 1)));
        }

        private int side(String text) {
          return (int) Scalars.whole(text, 1, Size.MAX_SIDE);
        }

        @Override
        Object json(Size value) {
          return List.of(new BigDecimal(value.width()), new BigDecimal(value.height()));
        }

        @Override
        String allowed() {
          return "N, or W H, each from " + Size.MIN_SIDE + " to " + Size.MAX_SIDE;
        }

        @Override
        Map<String, Object> schema() {
          Map<String, Object> side = Scalars.integer(Size.MIN_SIDE, Size.MAX_SIDE).schema();
          return anyOf(
              side,
              object("type", "array", "items", side, "minItems", 1, "maxItems", 2),
              object("type", "string", "pattern", "^[0-9]+[ x][0-9]+$"));
        }
      };

  /** An optional count, then names. {@code none} gives no names: the default set. */
  static final ValueType<List<String>> BIOME_NAMES =
      new ValueType<>() {
        @Override
        List<String> parse(String text) {
          if (Words.keyword(text).equals("none")) {
            return List.of();
          }
          List<String> words = Words.split(text, ",");
          OptionalLong count = words.isEmpty() ? OptionalLong.empty() : Words.integer(words.get(0));
          var names = new LinkedHashSet<String>();
          for (String word : words.subList(count.isPresent() ? 1 : 0, words.size())) {
            if (!names.add(Words.name(Words.unquote(word)))) {
              throw new InvalidValue(" (" + NearMiss.quote(word) + " is listed twice)");
            }
          }
          if (count.isPresent() && count.getAsLong() != names.size()) {
            throw new InvalidValue(
                " (the count is " + count.getAsLong() + ", but " + names.size() + " names follow)");
          }
          if (names.isEmpty() || names.size() > MAX_BIOMES) {
            throw new InvalidValue();
          }
          return List.copyOf(names);
        }

        @Override
        Object json(List<String> value) {
          return value;
        }

        @Override
        String allowed() {
          return "1 to " + MAX_BIOMES + " names, with or without their count in front";
        }

        @Override
        Map<String, Object> schema() {
          return object(
              "type",
              "array",
              "items",
              object("type", "string"),
              "minItems",
              1,
              "maxItems",
              MAX_BIOMES);
        }
      };

  private Compounds() {}

  /** Two numbers, the smaller first unless {@code anyOrder}; or {@code any}. */
  static ValueType<Range> range(double min, double max, boolean anyOrder) {
    ValueType<Double> end = Scalars.number(min, max);
    return new ValueType<>() {
      @Override
      Range parse(String text) {
        if (!anyOrder && Words.keyword(text).equals("any")) {
          return Range.ANY;
        }
        List<String> ends =
            Words.split(text.replace(" %", "%").replace("..", " ").replace(", ", " "), ";");
        ends = ends.size() == 1 ? Words.split(text, ",") : ends;
        if (ends.size() != 2) {
          throw new InvalidValue();
        }
        float first = end.parse(ends.get(0)).floatValue();
        float second = end.parse(ends.get(1)).floatValue();
        if (first > second && !anyOrder) {
          throw new InvalidValue(" (the smaller comes first)");
        }
        return new Range(Math.min(first, second), Math.max(first, second));
      }

      @Override
      Object json(Range value) {
        return value.isAny()
            ? "any"
            : List.of(Words.floatDecimal(value.min()), Words.floatDecimal(value.max()));
      }

      @Override
      String allowed() {
        return "MIN MAX, each " + end.allowed() + (anyOrder ? "" : ", or any");
      }

      @Override
      Map<String, Object> schema() {
        Map<String, Object> pair =
            object("type", "array", "items", end.schema(), "minItems", 2, "maxItems", 2);
        return anyOrder ? pair : anyOf(pair, object("const", "any"));
      }
    };
  }
}
