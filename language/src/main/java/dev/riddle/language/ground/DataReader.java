package dev.riddle.language.ground;

import dev.riddle.language.ground.grid.Grid;
import dev.riddle.language.ground.operation.Operand;
import dev.riddle.language.ground.operation.Operation;
import dev.riddle.language.ground.value.Context;
import dev.riddle.language.ground.value.Enumeration;
import dev.riddle.language.ground.value.Failure;
import dev.riddle.language.ground.value.ListBuilder;
import dev.riddle.language.ground.value.Value;
import dev.riddle.language.ground.value.Wording;
import dev.riddle.language.model.Datum;
import dev.riddle.language.model.Formula;
import dev.riddle.language.source.Span;
import dev.riddle.language.source.Spelling;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns data from a file into a value. Files cannot tell a string from an enum member, so the
 * param's default decides: a string that names a member is that member, unless the default has
 * strings and no member of that enum.
 */
final class DataReader {
  private final List<Enumeration> enumerations;
  private final Supplier<Optional<Value>> example;
  private final Context context;
  private final Set<String> exampleEnums = new HashSet<>();
  private boolean exampleHasStrings;
  private @Nullable Map<String, Value.Member> members;

  DataReader(List<Enumeration> enumerations, Supplier<Optional<Value>> example, Context context) {
    this.enumerations = enumerations;
    this.example = example;
    this.context = context;
  }

  Value read(Grid.Cell cell) {
    return cell.value() instanceof Datum.Text text
        ? stringOrMember(text.text(), cell.span())
        : GridCells.plain(cell);
  }

  Value read(Datum datum, Span origin) {
    if (datum instanceof Datum.Int number) {
      return Value.Int.of(context.checked(number.value()));
    } else if (datum instanceof Datum.Bool bool) {
      return Value.Bool.of(bool.value());
    } else if (datum instanceof Datum.Blank) {
      return Value.Symbol.of(datum);
    } else if (datum instanceof Datum.Listing listing) {
      ListBuilder elements = new ListBuilder(context);
      for (Datum item : listing.items()) {
        elements.add(read(item, origin));
      }
      return elements.build();
    }
    return stringOrMember(Normalizer.normalize(datum.text(), Normalizer.Form.NFC), origin);
  }

  private Value stringOrMember(String text, Span origin) {
    Map<String, Value.Member> candidates = members(origin);
    Value.Member member = candidates.get(text);
    if (member != null) {
      return new Value.Member(member.type(), member.position(), Formula.TRUE, true);
    }
    if (!exampleEnums.isEmpty() && !exampleHasStrings) {
      String message =
          "'"
              + Wording.shortened(text)
              + "' is no member of "
              + String.join(" or ", new TreeSet<>(exampleEnums));
      String guess =
          Spelling.nearest(text, candidates.keySet())
              .map(meant -> "; did you mean '" + meant + "'?")
              .orElse("");
      throw new Failure(origin, message + guess);
    }
    return Value.Symbol.of(new Datum.Text(text));
  }

  private Map<String, Value.Member> members(Span origin) {
    if (members == null) {
      if (!enumerations.isEmpty()) {
        example.get().ifPresent(value -> study(new Operand(value, origin)));
      }
      members = new LinkedHashMap<>();
      for (Enumeration type : enumerations) {
        boolean wanted = !exampleHasStrings || exampleEnums.contains(type.name());
        for (int position = 0; wanted && position < type.members().size(); position++) {
          members.put(type.members().get(position), type.member(position));
        }
      }
    }
    return members;
  }

  private void study(Operand value) {
    for (Operand scalar : new Operation(context).flat(List.of(value))) {
      if (scalar.value() instanceof Value.Member member) {
        exampleEnums.add(member.type().name());
      }
      exampleHasStrings |=
          scalar.value() instanceof Value.Symbol symbol && symbol.datum() instanceof Datum.Text;
    }
  }
}
