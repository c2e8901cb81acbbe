package dev.riddle.language.evaluate;

import dev.riddle.language.model.Assignment;
import dev.riddle.language.model.Declaration;
import dev.riddle.language.model.Domain;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.LogicGrid;
import dev.riddle.language.model.Owner;
import dev.riddle.language.model.Unknown;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks what the declarations alone demand: domains, and one item of a category per position. */
final class DeclarationCheck {
  private DeclarationCheck() {}

  /** The first declaration or logic grid that the assignment breaks. */
  static @Nullable Owner firstBroken(GroundModel model, Assignment assignment) {
    for (Declaration declaration : model.declarations()) {
      if (!withinDomain(declaration, assignment)) {
        return declaration;
      }
    }
    for (LogicGrid grid : model.logicGrids()) {
      for (LogicGrid.Category category : grid.categories()) {
        if (!spreadOut(category, assignment)) {
          return grid;
        }
      }
    }
    return null;
  }

  private static boolean withinDomain(Declaration declaration, Assignment assignment) {
    Domain domain = declaration.domain();
    Domain numbers = domain instanceof Domain.Members members ? members.positions() : domain;
    BigInteger min = numbers.min();
    BigInteger max = numbers.max();
    boolean narrowRange =
        !(numbers instanceof Domain.Listed)
            && min.bitLength() < Long.SIZE
            && max.bitLength() < Long.SIZE;
    long low = min.longValue();
    long high = max.longValue();
    for (int id = declaration.firstId(); id < declaration.firstId() + declaration.size(); id++) {
      boolean narrow = narrowRange && assignment.fitsLong(id);
      boolean within =
          narrow
              ? (low <= assignment.longValue(id) && assignment.longValue(id) <= high)
              : contains(numbers, assignment.value(id));
      if (!within) {
        return false;
      }
    }
    return true;
  }

  private static boolean contains(Domain numbers, BigInteger value) {
    if (numbers instanceof Domain.Listed listed) {
      return Collections.binarySearch(listed.values(), value) >= 0;
    }
    return numbers.min().compareTo(value) <= 0 && value.compareTo(numbers.max()) <= 0;
  }

  private static boolean spreadOut(LogicGrid.Category category, Assignment assignment) {
    Set<BigInteger> taken = new HashSet<>();
    for (Unknown item : category.items()) {
      if (!taken.add(assignment.value(item.id()))) {
        return false;
      }
    }
    return true;
  }
}
