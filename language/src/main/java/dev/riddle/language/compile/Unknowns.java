package dev.riddle.language.compile;

import dev.riddle.language.model.Declaration;
import dev.riddle.language.model.Domain;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.Unknown;
import dev.riddle.solver.budget.Limit;
import dev.riddle.solver.budget.LimitExceededException;
import dev.riddle.solver.encode.Cardinalities;
import dev.riddle.solver.encode.Choices;
import dev.riddle.solver.encode.Encoding;
import dev.riddle.solver.encode.IntegerUnknown;
import dev.riddle.solver.encode.Kind;
import dev.riddle.solver.encode.bits.BitVectors;
import dev.riddle.solver.encode.circuit.Circuit;
import dev.riddle.solver.encode.circuit.Clausifier;
import dev.riddle.solver.encode.circuit.SizeCheck;
import dev.riddle.solver.encode.integer.IntegerValue;
import dev.riddle.solver.encode.integer.ValueSet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives each unknown its variables when it is first mentioned, charged to its declaration. */
final class Unknowns {
  private static final int FEW_VALUES = 32;
  private static final int MOST_LISTED_VALUES = 2048;

  /** With a variable per value, each unknown and constraint takes about a clause per value. */
  private static final long MOST_VALUE_CLAUSES = 2_000_000;

  /** What the unknowns of one declaration share. */
  private record Shared(
      int account, Choices choices, Cardinalities cardinalities, @Nullable ValueSet values) {}

  private final GroundModel model;
  private final Ledger ledger;
  private final Clausifier clausifier;
  private final EncodingScopes scopes;
  private final @Nullable Representation[] representations;
  private final IdentityHashMap<Declaration, Shared> shared = new IdentityHashMap<>();
  private final List<Unknown> mentioned = new ArrayList<>();

  Unknowns(GroundModel model, Ledger ledger, EncodingScopes scopes) {
    this.model = model;
    this.ledger = ledger;
    this.clausifier = ledger.clausifier();
    this.scopes = scopes;
    this.representations = new Representation[model.unknowns().size()];
  }

  List<Unknown> mentioned() {
    return Collections.unmodifiableList(mentioned);
  }

  int[] bits(Unknown unknown) {
    return ((Representation.Bits) of(unknown)).signals();
  }

  IntegerValue integer(Unknown unknown) {
    return ((Representation.Numeric) of(unknown)).integer().value();
  }

  int equalTo(Unknown unknown, BigInteger value) {
    if (!isBits(unknown.domain())) {
      return integer(unknown).equalTo(value);
    }
    int[] bits = bits(unknown);
    if (value.signum() < 0 || value.bitLength() > bits.length) {
      return Circuit.FALSE;
    }
    return new BitVectors(clausifier.circuit())
        .equal(bits, BitVectors.constant(value, bits.length));
  }

  Representation of(Unknown unknown) {
    Representation representation = representations[unknown.id()];
    if (representation == null) {
      int user = clausifier.account();
      representation = create(unknown.domain(), sharedBy(unknown.declaration()));
      clausifier.useAccount(user);
      representations[unknown.id()] = representation;
      mentioned.add(unknown);
    }
    return representation;
  }

  private Representation create(Domain domain, Shared common) {
    clausifier.useAccount(common.account);
    if (!isBits(domain)) {
      return new Representation.Numeric(
          new IntegerUnknown(
              clausifier,
              common.choices,
              common.cardinalities,
              domain.min(),
              domain.max(),
              common.values));
    }
    int[] signals = new int[domain.max().bitLength()];
    int[] variables = new int[signals.length];
    for (int i = 0; i < signals.length; i++) {
      signals[i] = clausifier.newInput();
      variables[i] = clausifier.implying(signals[i]);
    }
    return new Representation.Bits(signals, variables);
  }

  private Shared sharedBy(Declaration declaration) {
    Shared common = shared.get(declaration);
    if (common == null) {
      ledger.chargeTo(declaration);
      Choices choices = scopes.choicesOf(declaration);
      refuseTooManyValues(declaration, choices.get(Kind.INTEGER));
      common =
          new Shared(
              clausifier.account(),
              choices,
              new Cardinalities(clausifier, choices),
              listedValues(declaration.domain()));
      shared.put(declaration, common);
    }
    return common;
  }

  /** Finding this out one unknown at a time would take far more memory than the limit is worth. */
  private void refuseTooManyValues(Declaration declaration, Encoding encoding) {
    if (isBits(declaration.domain())
        || (encoding != Encoding.DIRECT && encoding != Encoding.ORDER)) {
      return;
    }
    BigInteger values = declaration.domain().size();
    BigInteger each = encoding == Encoding.ORDER ? values.subtract(BigInteger.ONE) : values;
    BigInteger variables = each.multiply(BigInteger.valueOf(declaration.size()));
    long allowed = clausifier.circuit().budget().limit(Limit.VARIABLES);
    if (variables.compareTo(BigInteger.valueOf(allowed)) > 0) {
      String need =
          "`" + encoding.key() + "` needs " + SizeCheck.describe(variables) + " variables here";
      throw new LimitExceededException(Limit.VARIABLES, allowed, need, "`binary` needs far fewer");
    }
  }

  /** Null where a variable per value would be too many. */
  private @Nullable ValueSet listedValues(Domain domain) {
    if (isBits(domain) || (domain instanceof Domain.Range && !isWorthListing(domain.size()))) {
      return null;
    }
    return ValueSet.of(
        IntStream.range(0, domain.size().intValueExact()).mapToObj(domain::valueAt).toList());
  }

  private boolean isWorthListing(BigInteger values) {
    long users = (long) model.unknowns().size() + model.constraints().size();
    long affordable =
        Math.max(FEW_VALUES, Math.min(MOST_LISTED_VALUES, MOST_VALUE_CLAUSES / users));
    return values.compareTo(BigInteger.valueOf(affordable)) <= 0;
  }

  private static boolean isBits(Domain domain) {
    return domain instanceof Domain.Bool || domain instanceof Domain.Bits;
  }
}
