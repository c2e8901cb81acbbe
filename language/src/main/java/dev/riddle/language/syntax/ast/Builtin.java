package dev.riddle.language.syntax.ast;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The names that every model can use without declaring them. A declaration of the name wins. */
public enum Builtin {
  BOOL(Form.VALUE, "", "The domain of an unknown that is `true` or `false`."),
  BITS(
      Form.FIXED,
      "width",
      "The domain of an unsigned bit-vector of 1 to 1024 bits, whose arithmetic wraps."),
  ALL(Form.VARIADIC, "xs", "Whether every Boolean is true. It is true of an empty list."),
  ANY(Form.VARIADIC, "xs", "Whether at least one Boolean is true. It is false of an empty list."),
  COUNT(Form.VARIADIC, "xs", "The number of Booleans that are true."),
  SUM(Form.VARIADIC, "xs", "The sum of the values, where a Boolean counts as 0 or 1."),
  PRODUCT(Form.VARIADIC, "xs", "The product of the values. It is 1 for an empty list."),
  MIN(Form.VARIADIC, "xs", "The smallest of the values. There must be at least one."),
  MAX(Form.VARIADIC, "xs", "The largest of the values. There must be at least one."),
  DISTINCT(Form.VARIADIC, "xs", "Whether all the values differ from each other."),
  ABS(Form.FIXED, "x", "The absolute value of an integer."),
  LEN(Form.FIXED, "xs", "The length of a list, or of an array's first dimension. It is constant."),
  INDICES(
      Form.FIXED, "xs", "The indices of a list, or of an array's first dimension. It is constant."),
  FLAT(
      Form.FIXED, "xs", "The elements of a nested list or an array as one list, in reading order."),
  REVERSE(Form.FIXED, "xs", "The list from its last element to its first."),
  UNIQUE(Form.FIXED, "xs", "The different constants in `flat(xs)`, in order of first occurrence."),
  CHUNKS(
      Form.FIXED,
      "xs k",
      "The list cut into pieces of length `k`, side by side. `k` must divide its length."),
  WINDOWS(
      Form.FIXED,
      "xs k",
      "Every piece of `k` consecutive elements. There are none if the list is shorter than `k`."),
  ROWS(Form.FIXED, "grid", "The rows of a grid, as lists, from top to bottom."),
  COLUMNS(Form.FIXED, "grid", "The columns of a grid, as lists, from left to right."),
  DIAGONALS(Form.FIXED, "grid", "The diagonals of a grid, of all lengths: first ↘, then ↙."),
  BLOCKS(
      Form.FIXED,
      "grid height width",
      "The grid cut into blocks of `height` by `width` cells, each a flat list, in reading order."),
  NEIGHBORS4(
      Form.FIXED, "grid row column", "The cells that share a side with `grid[row, column]`."),
  NEIGHBORS8(
      Form.FIXED,
      "grid row column",
      "The cells that share a side or a corner with `grid[row, column]`."),
  TABLE(
      Form.FIXED, "xs allowed", "Whether the list `xs` equals one of the constant rows `allowed`."),
  RUNS(
      Form.FIXED,
      "xs lengths",
      "Whether the runs of true in `xs` have these constant lengths, in order, as in a line of a"
          + " nonogram. `[]` and `[0]` mean none."),
  CONNECTED(
      Form.LAST_OPTIONAL,
      "nodes edges",
      "Whether the true cells of a grid form at most one region; with `edges`, a list of index"
          + " pairs, whether the true nodes of that graph do. It cannot be negated."),
  LOOP(
      Form.FIXED,
      "across down",
      "Whether the true segments form exactly one closed loop. For R×C cells `across` is (R+1)×C"
          + " and `down` is R×(C+1). It cannot be negated."),
  CIRCUIT(
      Form.FIXED,
      "successor",
      "Whether following `successor` visits every index once and returns. It cannot be negated."),
  UNSIGNED(Form.FIXED, "v", "The bit-vector as an integer from 0 up."),
  SIGNED(Form.FIXED, "v", "The bit-vector as an integer in two's complement."),
  TOBITS(Form.FIXED, "n width", "The integer as a bit-vector, wrapped to `width` bits."),
  BIT(Form.FIXED, "v i", "Whether bit `i` of a bit-vector is set. Bit 0 is the lowest."),
  WHO(
      Form.FIXED,
      "category item",
      "The name of the category's item that has the same position as `item`. Only in `show`."),
  PICTURE(
      Form.VARIADIC,
      "layers",
      "Draws layers over each other on one grid. A layer is a two-dimensional array, `shade`,"
          + " `borders` or `lines`. Only in `show`."),
  SHADE(
      Form.FIXED,
      "grid",
      "A layer of a picture that fills the true cells, and gives each other value a color."),
  BORDERS(
      Form.FIXED,
      "grid",
      "A layer of a picture with a thick line between cells whose values differ."),
  LINES(
      Form.FIXED,
      "across down",
      "A layer of a picture that draws the true segments, shaped as for `loop`.");

  private enum Form {
    VALUE,
    FIXED,
    LAST_OPTIONAL,
    VARIADIC
  }

  private static final Map<String, Builtin> BY_NAME = new HashMap<>();

  static {
    for (Builtin builtin : values()) {
      BY_NAME.put(builtin.key(), builtin);
    }
  }

  private final Form form;
  private final String parameters;
  private final String documentation;

  Builtin(Form form, String parameters, String documentation) {
    this.form = form;
    this.parameters = parameters;
    this.documentation = documentation;
  }

  public static Optional<Builtin> named(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }

  /** Its name in a model. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public List<String> parameters() {
    return isFunction() ? List.of(parameters.split(" ")) : List.of();
  }

  /** One paragraph of Markdown. */
  public String documentation() {
    return documentation;
  }

  /** Such as {@code blocks(grid, height, width)} or {@code sum(xs, …)}. */
  public String signature() {
    if (!isFunction()) {
      return key();
    }
    return key() + "(" + String.join(", ", parameters()) + (isVariadic() ? ", …)" : ")");
  }

  public boolean isFunction() {
    return form != Form.VALUE;
  }

  /** Whether it stands for the values that an unknown can take. */
  public boolean isDomain() {
    return this == BOOL || this == BITS;
  }

  /** Whether it takes one argument or more. */
  public boolean isVariadic() {
    return form == Form.VARIADIC;
  }

  public int fewestArguments() {
    return parameters().size() - (form == Form.LAST_OPTIONAL ? 1 : 0);
  }

  public int mostArguments() {
    return isVariadic() ? Integer.MAX_VALUE : parameters().size();
  }

  public boolean isOnlyForShow() {
    return compareTo(WHO) >= 0;
  }
}
