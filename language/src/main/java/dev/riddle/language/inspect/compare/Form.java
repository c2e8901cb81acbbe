package dev.riddle.language.inspect.compare;

import dev.riddle.language.compile.Compilation;
import dev.riddle.language.compile.CompileOptions;
import dev.riddle.language.compile.Size;
import dev.riddle.language.inspect.subject.ModelSubject;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.Instance;
import dev.riddle.language.source.ModelException;
import dev.riddle.language.source.Span;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.cnf.ClauseSink;
import dev.riddle.solver.cnf.Cnf;
import dev.riddle.solver.encode.Encoding;
import dev.riddle.solver.encode.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The clauses that rules and hints become under one encoding of formulas.
 *
 * @param size null if it passes a limit
 * @param clauses the first of them, as text
 */
public record Form(
    Encoding encoding, @Nullable Size size, List<String> clauses, @Nullable String refusal) {
  /** Keeps the start of a formula that may be too large to store. */
  private static final class Start implements ClauseSink {
    private static final int CLAUSES = 100_000;

    final Cnf kept = new Cnf();

    @Override
    public int newVariable() {
      return kept.newVariable();
    }

    @Override
    public void addClause(int[] literals, int length) {
      if (kept.clauseCount() < CLAUSES) {
        kept.addClause(literals, length);
      }
    }
  }

  /**
   * The multiplied-out, Tseitin and Plaisted-Greenbaum forms of one statement, taken alone, or of
   * all rules and hints. Declarations are left out.
   *
   * @param listed how many clauses of each to spell out
   */
  public static List<Form> allOf(
      GroundModel model,
      CompileOptions options,
      @Nullable Span statement,
      long listed,
      Budget budget) {
    GroundModel part = statement == null ? model : only(statement, model);
    Set<Span> spans = new HashSet<>();
    part.constraints().forEach(constraint -> spans.add(constraint.instance().span()));
    List<Form> forms = new ArrayList<>();
    for (Encoding encoding : Encoding.of(Kind.FORMULA)) {
      try {
        Start start = new Start();
        CompileOptions forced = options.withOverrides(spans, List.of(encoding));
        Compilation compilation = Compilation.partial(start, part, forced, budget);
        Size size =
            spans.stream().map(compilation.provenance()::sizeOf).reduce(Size.ZERO, Size::plus);
        forms.add(
            new Form(
                encoding, size, spell(new ModelSubject(start.kept, compilation), listed), null));
      } catch (ModelException refusal) {
        forms.add(new Form(encoding, null, List.of(), Alternative.OverLimit.of(refusal).message()));
      }
    }
    return forms;
  }

  private static List<String> spell(ModelSubject subject, long listed) {
    return IntStream.range(0, subject.formula().clauseCount())
        .filter(clause -> subject.compilation().provenance().ownerOf(clause) instanceof Instance)
        .limit(listed)
        .mapToObj(clause -> subject.textOf(subject.formula().clause(clause)))
        .toList();
  }

  private static GroundModel only(Span statement, GroundModel model) {
    return new GroundModel(
        model.source(),
        model.declarations(),
        model.unknowns(),
        model.logicGrids(),
        model.constraints().stream().filter(c -> c.instance().span().equals(statement)).toList(),
        List.of(),
        null,
        List.of(),
        List.of(),
        model.using(),
        List.of());
  }
}
