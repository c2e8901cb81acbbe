package dev.riddle.language.model;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A plain value on its way in or out: a param from a data file, a binding, a shown result. */
public sealed interface Datum {
  /** The value on one line, with strings unquoted. */
  String text();

  /** What {@code value} means in {@code domain}. */
  static Datum of(Domain domain, BigInteger value) {
    if (domain instanceof Domain.Bool) {
      return new Bool(value.signum() != 0);
    }
    if (domain instanceof Domain.Members members) {
      return new Member(members.allMembers().get(value.intValueExact()), value.intValueExact());
    }
    return new Int(value);
  }

  /** True or false. */
  record Bool(boolean value) implements Datum {
    @Override
    public String text() {
      return Boolean.toString(value);
    }
  }

  /** An integer, or a bit-vector read as unsigned. */
  record Int(BigInteger value) implements Datum {
    @Override
    public String text() {
      return value.toString();
    }
  }

  /** A string. */
  record Text(@Override String text) implements Datum {}

  /** An enum member and its position, from 0. */
  record Member(@Override String text, int position) implements Datum {}

  /** The value {@code _}. */
  record Blank() implements Datum {
    @Override
    public String text() {
      return "_";
    }
  }

  /** Stands for a list or an unknown in a binding, by its place in the loop, from 1. */
  record Ordinal(int number) implements Datum {
    @Override
    public String text() {
      return "#" + number;
    }
  }

  /** A list, with its declared index set if it is a dimension of an array. */
  record Listing(List<Datum> items, @Nullable Domain indexSet) implements Datum {
    @Override
    public String text() {
      return items.stream().map(Datum::text).collect(Collectors.joining(", ", "[", "]"));
    }
  }

  /** Layers over one grid of cells, lowest first; grounding has checked their shapes. */
  record Picture(int rows, int columns, List<Layer> layers) implements Datum {
    @Override
    public String text() {
      return rows + "×" + columns + " picture";
    }
  }
}
