package dev.relevo.places;

import dev.relevo.grid.Dice;
import java.util.HashSet;
import java.util.Set;

/** Invents place names, all different, with an ending that suits the site. */
final class Names {
  private static final String[] STARTS =
      "Al Ash Bar Bel Bran Cal Car Dor Dun El Fal Fen Gal Glen Hal Ith Kel Kin Lan Lor Mar Mor Nor Or Pel Ran Ros Sel Tal Thorn Ul Val Wen Win Yar"
          .split(" ");
  private static final String[] MIDDLES = "a e i o en er in ow ing el".split(" ");
  private static final String[] AT_A_MOUTH = "mouth haven port fleet sund".split(" ");
  private static final String[] BY_THE_SEA = "haven port wick ness bay strand".split(" ");
  private static final String[] BY_A_RIVER = "ford bridge brook mere wade bourne".split(" ");
  private static final String[] INLAND = "ton stead field dale holt moor bury garth".split(" ");

  private final Dice dice;
  private final Set<String> used = new HashSet<>();

  Names(long seed) {
    dice = new Dice(seed);
  }

  String next(boolean sea, boolean river) {
    String[] endings = sea ? (river ? AT_A_MOUTH : BY_THE_SEA) : (river ? BY_A_RIVER : INLAND);
    while (true) {
      String name = pick(STARTS) + (dice.chance(0.5) ? pick(MIDDLES) : "") + pick(endings);
      if (used.add(name)) {
        return name;
      }
    }
  }

  private String pick(String[] parts) {
    return parts[dice.below(parts.length)];
  }
}
