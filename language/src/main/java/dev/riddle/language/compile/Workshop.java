package dev.riddle.language.compile;

import dev.riddle.language.model.Instance;
import dev.riddle.language.model.Owner;
import dev.riddle.language.source.ModelException;
import dev.riddle.language.source.Span;
import dev.riddle.solver.budget.LimitExceededException;
import dev.riddle.solver.encode.circuit.Clausifier;
import dev.riddle.solver.engine.LazyConstraint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Does a piece of compiling on an owner's behalf: under its encodings, and on its account. */
final class Workshop {
  private final Ledger ledger;
  private final Clausifier clausifier;
  private final EncodingScopes scopes;
  private final Unknowns unknowns;
  private final @Nullable Consumer<LazyConstraint> lazySolver;
  private @Nullable FormulaTranslator defaultTranslator;
  private final Map<Span, FormulaTranslator> ownTranslators = new HashMap<>();
  private final List<Owner> ownersWithOwnEncodings = new ArrayList<>();

  Workshop(
      Ledger ledger,
      EncodingScopes scopes,
      Unknowns unknowns,
      @Nullable Consumer<LazyConstraint> lazySolver) {
    this.ledger = ledger;
    this.clausifier = ledger.clausifier();
    this.scopes = scopes;
    this.unknowns = unknowns;
    this.lazySolver = lazySolver;
  }

  /** Writes every definition that the job needs, and reports a passed limit at the owner. */
  <T> T run(Owner owner, Function<FormulaTranslator, T> job) {
    clausifier.circuit().budget().check();
    FormulaTranslator translator = translatorOf(owner);
    ledger.chargeTo(owner);
    clausifier.useEncoding(translator.encoders().choices().formulaEncoding());
    try {
      long definitions = clausifier.definitionCount();
      T result = job.apply(translator);
      clausifier.flush();
      if (clausifier.definitionCount() > definitions) {
        translator.noteFormulaEncoding();
      }
      return result;
    } catch (LimitExceededException e) {
      throw refusal(ledger.currentOwner(), e);
    }
  }

  /** One owner for each statement so far that does not take the default encodings. */
  List<Owner> ownersWithOwnEncodings() {
    return ownersWithOwnEncodings;
  }

  private static ModelException refusal(Owner owner, LimitExceededException cause) {
    if (owner instanceof Instance instance) {
      return new ModelException(
          instance.statement().head(), withBindings(String.valueOf(cause.getMessage()), instance));
    }
    return new ModelException(owner.span(), String.valueOf(cause.getMessage()));
  }

  static String withBindings(String message, Instance instance) {
    return instance.bindings().isEmpty() ? message : message + " " + instance.bindingsText();
  }

  FormulaTranslator translatorOf(Owner owner) {
    if (!scopes.takesDefaults(owner)) {
      return ownTranslators.computeIfAbsent(
          Provenance.statementOf(owner),
          unused -> {
            ownersWithOwnEncodings.add(owner);
            return newTranslator(owner);
          });
    }
    if (defaultTranslator == null) {
      defaultTranslator = newTranslator(owner);
    }
    return defaultTranslator;
  }

  private FormulaTranslator newTranslator(Owner owner) {
    return new FormulaTranslator(
        Encoders.of(clausifier, scopes.choicesOf(owner), lazySolver), unknowns, ledger);
  }
}
