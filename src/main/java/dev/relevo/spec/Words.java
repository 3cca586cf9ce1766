package dev.relevo.spec;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/** Words and numbers as people type them. No regular expressions: they would slow every start. */
public final class Words {
  private static final String OPENING_QUOTES = "\"'“‘„«";
  private static final String CLOSING_QUOTES = "\"'”’“»";
  private static final int LONGEST_NUMBER = 64;

  private Words() {}

  public static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200b';
  }

  public static String strip(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (to > from && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  /** Splits at white space and at any of {@code separators}. */
  public static List<String> split(String text, String separators) {
    var words = new ArrayList<String>();
    for (int start = 0, i = 0; i <= text.length(); i++) {
      if (i == text.length()
          || isSpace(text.charAt(i))
          || separators.indexOf(text.charAt(i)) >= 0) {
        if (i > start) {
          words.add(text.substring(start, i));
        }
        start = i + 1;
      }
    }
    return words;
  }

  /** Where the quote that opens {@code text} closes; -1 if there is none. */
  static int closingQuote(String text) {
    int kind = text.isEmpty() ? -1 : OPENING_QUOTES.indexOf(text.charAt(0));
    return kind < 0 ? -1 : text.indexOf(CLOSING_QUOTES.charAt(kind), 1);
  }

  /** Without the quotes, straight or typographic, that stand round the whole of it. */
  static String unquote(String text) {
    int end = closingQuote(text);
    return end > 0 && end == text.length() - 1 ? text.substring(1, end) : text;
  }

  /** In quotes if a spec line would otherwise change it. */
  static String quoteIfNeeded(String text) {
    boolean plain =
        !text.isEmpty()
            && text.indexOf('#') < 0
            && strip(text).equals(text)
            && (OPENING_QUOTES + "=:").indexOf(text.charAt(0)) < 0;
    for (int kind = 0; !plain && kind < OPENING_QUOTES.length(); kind++) {
      if (text.indexOf(CLOSING_QUOTES.charAt(kind)) < 0) {
        return OPENING_QUOTES.charAt(kind) + text + CLOSING_QUOTES.charAt(kind);
      }
    }
    return text;
  }

  /** One spelling for text that looks the same, however its accents were stored. */
  static String composed(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }

  /** A name as it is compared: in lower case, with plain hyphens. */
  public static String name(String word) {
    // A Turkish keyboard's capital and dotless i.
    return plainMinus(composed(word).replace('İ', 'i').toLowerCase(Locale.ROOT));
  }

  /** A key or keyword as it is compared: like a name, and {@code _} counts as {@code -}. */
  public static String keyword(String word) {
    return name(word).replace('_', '-').replace('ı', 'i');
  }

  /** How a constant is written in a spec. */
  public static String label(Enum<?> constant) {
    return keyword(constant.name());
  }

  private static String plainMinus(String text) {
    return text.replace('−', '-')
        .replace('–', '-')
        .replace('—', '-')
        .replace('‐', '-')
        .replace('‑', '-');
  }

  /** A finite decimal number, with a point or a comma; {@code 40%} is 0.4. */
  public static Optional<BigDecimal> number(String word) {
    String text = plainMinus(strip(word)).replace(',', '.');
    boolean percent = text.endsWith("%");
    if (text.length() > LONGEST_NUMBER) {
      return Optional.empty();
    }
    try {
      var value = new BigDecimal(percent ? strip(text.substring(0, text.length() - 1)) : text);
      return Math.abs((long) value.scale()) > 400
          ? Optional.empty()
          : Optional.of(percent ? value.movePointLeft(2) : value);
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  /** Whether {@code word} could be thousands set off by {@code mark}, as 1,024 could. */
  static boolean looksGrouped(String word, char mark) {
    String text = plainMinus(word).startsWith("-") ? word.substring(1) : word;
    int at = text.indexOf(mark);
    boolean grouped = at >= 1 && at <= 3 && text.length() == at + 4 && text.charAt(0) != '0';
    for (int i = 0; grouped && i < text.length(); i++) {
      grouped = i == at || Character.isDigit(text.charAt(i));
    }
    return grouped;
  }

  /** A whole number. {@code 1,000} is not one: it could mean one or a thousand. */
  public static OptionalLong integer(String word) {
    Optional<BigDecimal> value = word.indexOf('%') >= 0 ? Optional.empty() : number(word);
    try {
      return value.isEmpty() || value.get().scale() == 3
          ? OptionalLong.empty()
          : OptionalLong.of(value.get().longValueExact());
    } catch (ArithmeticException e) {
      return OptionalLong.empty();
    }
  }

  /** The shortest decimal that gives {@code value} back, the same on every JDK. */
  public static BigDecimal decimal(double value) {
    return shortest(value, false);
  }

  /** The shortest decimal that gives the float {@code value} back. */
  public static BigDecimal floatDecimal(float value) {
    return shortest(value, true);
  }

  private static BigDecimal shortest(double value, boolean single) {
    var exact = new BigDecimal(value);
    for (int digits = 1; ; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits));
      String text = rounded.toString();
      if ((single ? Float.parseFloat(text) : Double.parseDouble(text)) == value) {
        return new BigDecimal(rounded.stripTrailingZeros().toPlainString());
      }
    }
  }

  /** As in {@code 1 map} and {@code 2 maps}. */
  public static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** A map that keeps the order of its alternating names and values. */
  public static Map<String, Object> object(Object... namesAndValues) {
    var map = new LinkedHashMap<String, Object>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      map.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return map;
  }
}
