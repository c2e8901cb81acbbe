package dev.riddle.server.lsp.view;

import dev.riddle.language.analysis.result.CheckResult;
import dev.riddle.language.analysis.result.Verdict;
import dev.riddle.language.model.Declaration;
import dev.riddle.server.lsp.live.Snapshot;
import java.util.BitSet;
import java.util.function.Function;

/** Whether the shown value of a declaration is the only one that it can have. */
public record Certainty(Certainty.Kind kind, int forced, int size) {
  /** How much of it all solutions share. */
  public enum Kind {
    FORCED,
    PARTLY_FORCED,
    FREE,
    /** The analysis has not come so far. */
    OPEN,
    /** An aux unknown, which is no part of a solution. */
    AUXILIARY
  }

  /** A look-up for one snapshot that has a solution. */
  public static Function<Declaration, Certainty> in(Snapshot snapshot) {
    BitSet forced = forcedIds(snapshot);
    CheckResult check = snapshot.check();
    boolean settled =
        snapshot.state() == Snapshot.State.UNIQUE
            || (check != null && check.verdict() == Verdict.MULTIPLE && check.forced().complete());
    return declaration -> {
      int size = declaration.size();
      int count = forced.get(declaration.firstId(), declaration.firstId() + size).cardinality();
      return new Certainty(kindOf(declaration, count, settled), count, size);
    };
  }

  /** The ids of the unknowns that are known to have one value in all solutions. */
  public static BitSet forcedIds(Snapshot snapshot) {
    BitSet ids = new BitSet();
    if (snapshot.state() == Snapshot.State.UNIQUE && snapshot.model() != null) {
      ids.set(0, snapshot.model().unknowns().size());
    } else if (snapshot.check() != null) {
      snapshot.check().forced().items().forEach(fact -> ids.set(fact.unknown().id()));
    }
    return ids;
  }

  private static Kind kindOf(Declaration declaration, int forced, boolean settled) {
    if (declaration.aux()) {
      return Kind.AUXILIARY;
    }
    if (forced == declaration.size()) {
      return Kind.FORCED;
    }
    if (!settled) {
      return Kind.OPEN;
    }
    return forced == 0 ? Kind.FREE : Kind.PARTLY_FORCED;
  }

  public String sentence() {
    return switch (kind) {
      case FORCED -> "Forced: the same in every solution.";
      case PARTLY_FORCED -> forced + " of " + size + " values are the same in every solution.";
      case FREE -> "Free: it differs between solutions.";
      case OPEN -> "It is not yet known whether other solutions differ here.";
      case AUXILIARY -> "A helper: one value that fits, and no part of the solution.";
    };
  }
}
