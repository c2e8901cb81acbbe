package dev.riddle.language.compile;

import dev.riddle.language.model.Declaration;
import dev.riddle.language.model.Owner;
import dev.riddle.language.source.Span;
import dev.riddle.solver.cnf.IntList;
import dev.riddle.solver.encode.Encoding;
import dev.riddle.solver.encode.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Who owns each clause and variable. A shared subformula is charged to its first user. */
public final class Provenance {
  /** An encoding that was used, and whether {@code auto} picked it. */
  public record Use(Kind kind, Encoding encoding, boolean automatic) {}

  /** What one owner was charged, either inside one cardinality phrase or outside all. */
  private static final class Account {
    final Owner owner;
    final @Nullable Span phrase;
    List<Use> uses = List.of();
    long variables;
    long clauses;
    long literals;

    Account(Owner owner, @Nullable Span phrase) {
      this.owner = owner;
      this.phrase = phrase;
    }
  }

  /** The sum of several accounts. */
  private static final class Summary {
    Size size = Size.ZERO;
    final Set<Use> uses = new LinkedHashSet<>();
  }

  private final List<Account> accounts = new ArrayList<>();

  /** Millions of accounts share a handful of these. */
  private final Map<List<Use>, List<Use>> useLists = new HashMap<>();

  /** Clauses come in runs of one account: where each run starts, and its account. */
  private final IntList runStarts = new IntList();

  private final IntList runAccounts = new IntList();
  private int variables;
  private int clauses;
  private long literals;
  private @Nullable Map<Span, Summary> summaries;

  Provenance() {}

  public Size total() {
    return new Size(variables, clauses, literals);
  }

  /** The owner of the clause that was written at this index, from 0. */
  public Owner ownerOf(int clause) {
    int found = Arrays.binarySearch(runStarts.backingArray(), 0, runStarts.size(), clause);
    return ownerOfAccount(runAccounts.get(found >= 0 ? found : -found - 2));
  }

  /**
   * The size of what has this span, over all its instances: a statement (var and puzzle too), a
   * declared name, or a cardinality phrase.
   */
  public Size sizeOf(Span span) {
    return summaryOf(span).size;
  }

  /** The encodings used by what has this span, as for {@link #sizeOf}, in order of first use. */
  public List<Use> usesOf(Span span) {
    return List.copyOf(summaryOf(span).uses);
  }

  /** The encodings used anywhere. */
  public List<Use> uses() {
    return accounts.stream().flatMap(account -> account.uses.stream()).distinct().toList();
  }

  /** The innermost cardinality phrase at an offset. */
  public Optional<Span> phraseAt(int offset) {
    return accounts.stream()
        .map(account -> account.phrase)
        .filter(phrase -> phrase != null && phrase.touches(offset))
        .min(Comparator.comparingInt(phrase -> phrase.end() - phrase.start()));
  }

  /** The span of the whole statement that an owner stems from. */
  public static Span statementOf(Owner owner) {
    return owner instanceof Declaration declaration ? declaration.statement() : owner.span();
  }

  private synchronized Summary summaryOf(Span span) {
    if (summaries == null) {
      summaries = summarize();
    }
    return summaries.getOrDefault(span, new Summary());
  }

  private Map<Span, Summary> summarize() {
    Map<Span, Summary> bySpan = new HashMap<>();
    for (Account account : accounts) {
      Set<Span> spans = new HashSet<>(List.of(account.owner.span(), statementOf(account.owner)));
      if (account.phrase != null) {
        spans.add(account.phrase);
      }
      for (Span span : spans) {
        Summary summary = bySpan.computeIfAbsent(span, unused -> new Summary());
        summary.size =
            summary.size.plus(new Size(account.variables, account.clauses, account.literals));
        summary.uses.addAll(account.uses);
      }
    }
    return bySpan;
  }

  int openAccount(Owner owner, @Nullable Span phrase) {
    accounts.add(new Account(owner, phrase));
    summaries = null;
    return accounts.size() - 1;
  }

  Owner ownerOfAccount(int account) {
    return accounts.get(account).owner;
  }

  int variableCount() {
    return variables;
  }

  int clauseCount() {
    return clauses;
  }

  void chargeVariable(int account) {
    accounts.get(account).variables++;
    variables++;
  }

  void chargeClause(int account, int length) {
    if (runAccounts.isEmpty() || runAccounts.get(runAccounts.size() - 1) != account) {
      runStarts.add(clauses);
      runAccounts.add(account);
    }
    Account charged = accounts.get(account);
    charged.clauses++;
    charged.literals += length;
    clauses++;
    literals += length;
  }

  void noteUse(int account, Use use) {
    Account user = accounts.get(account);
    for (Use known : user.uses) {
      if (known.kind == use.kind && known.encoding == use.encoding) {
        return;
      }
    }
    List<Use> uses = new ArrayList<>(user.uses);
    uses.add(use);
    user.uses = useLists.computeIfAbsent(uses, List::copyOf);
  }
}
