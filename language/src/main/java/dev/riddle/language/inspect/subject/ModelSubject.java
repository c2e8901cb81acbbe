package dev.riddle.language.inspect.subject;

import dev.riddle.language.compile.Compilation;
import dev.riddle.language.compile.CompileOptions;
import dev.riddle.language.model.Declaration;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.Instance;
import dev.riddle.language.model.LogicGrid;
import dev.riddle.language.model.Owner;
import dev.riddle.language.render.data.ModelJson;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cnf.Cnf;

/** A compiled model. {@code formula} is what the compilation wrote. */
public record ModelSubject(@Override Cnf formula, Compilation compilation) implements Subject {
  /** The same clauses, in the same order, as in the exported CNF. */
  public static ModelSubject of(GroundModel model, CompileOptions options, Budget budget) {
    Cnf formula = new Cnf();
    return new ModelSubject(formula, Compilation.into(formula, model, options, budget));
  }

  @Override
  public String nameOf(int literal) {
    return compilation.names().nameOf(literal);
  }

  @Override
  public Place placeOf(int clause) {
    Owner owner = compilation.provenance().ownerOf(clause);
    return new Place(owner.span().line(), describe(owner));
  }

  private static String describe(Owner owner) {
    if (owner instanceof Declaration declaration) {
      return "declaration of " + declaration.name();
    }
    if (owner instanceof LogicGrid grid) {
      return "puzzle " + grid.name();
    }
    Instance instance = (Instance) owner;
    String label = instance.statement().label();
    String head =
        ModelJson.word(instance.statement().kind()) + (label == null ? "" : " \"" + label + '"');
    return instance.bindings().isEmpty() ? head : head + " " + instance.bindingsText();
  }
}
