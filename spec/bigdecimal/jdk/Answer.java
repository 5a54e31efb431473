import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Answers one case a line with java.math.BigDecimal. README.md describes the lines. */
public class Answer {
  public static void main(String[] ignored) throws Exception {
    var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    var out = new PrintWriter(System.out);
    for (String line; (line = in.readLine()) != null; ) {
      try {
        out.println(show(call(line.split(" "))));
      } catch (InvocationTargetException failure) {
        var cause = failure.getCause();
        if (!(cause instanceof ArithmeticException || cause instanceof NumberFormatException)) throw failure;
        out.println("throws");
      }
    }
    out.flush();
  }

  static Object call(String[] words) throws Exception {
    var isStatic = words[0].equals("new") || words[0].equals("valueOf");
    var args = Arrays.stream(words).skip(isStatic ? 1 : 2).map(Answer::read).toArray();
    var types = Arrays.stream(args).map(Answer::typeOf).toArray(Class<?>[]::new);
    if (words[0].equals("new")) return BigDecimal.class.getConstructor(types).newInstance(args);
    if (words[0].equals("equals")) types[0] = Object.class;
    return BigDecimal.class.getMethod(words[0], types).invoke(isStatic ? null : read(words[1]), args);
  }

  static Class<?> typeOf(Object value) {
    if (value instanceof Integer) return int.class;
    if (value instanceof Long) return long.class;
    return value instanceof Double ? double.class : value.getClass();
  }

  static Object read(String word) {
    var text = word.substring(2);
    var halves = text.split(",");
    return switch (word.charAt(0)) {
      case 'b' -> new BigDecimal(new BigInteger(halves[0]), Integer.parseInt(halves[1]));
      case 'c' -> new MathContext(Integer.parseInt(halves[0]), RoundingMode.valueOf(halves[1]));
      case 'd' -> Double.valueOf(text);
      case 'i' -> Integer.valueOf(text);
      case 'l' -> Long.valueOf(text);
      case 'm' -> RoundingMode.valueOf(text);
      default -> text;
    };
  }

  static String show(Object value) {
    if (value instanceof BigDecimal x) return x.unscaledValue() + "," + x.scale();
    if (value instanceof Object[] pair) return Arrays.stream(pair).map(Answer::show).collect(Collectors.joining(" "));
    if (value instanceof Double || value instanceof Float) {
      return Long.toString(Double.doubleToLongBits(((Number) value).doubleValue()));
    }
    return value.toString();
  }
}
