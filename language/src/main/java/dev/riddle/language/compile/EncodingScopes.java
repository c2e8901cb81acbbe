package dev.riddle.language.compile;

import dev.riddle.language.model.Declaration;
import dev.riddle.language.model.EncodingName;
import dev.riddle.language.model.GroundModel;
import dev.riddle.language.model.Instance;
import dev.riddle.language.model.Owner;
import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.Span;
import dev.riddle.solver.encode.Choices;
import dev.riddle.solver.encode.Encoding;
import dev.riddle.solver.encode.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Works out which encodings hold where: a statement's beat the caller's, which beat the file's. */
final class EncodingScopes {
  private final Ledger ledger;
  private final CompileOptions options;
  private final List<Encoding> defaults;

  EncodingScopes(GroundModel model, CompileOptions options, Ledger ledger) {
    this.ledger = ledger;
    this.options = options;
    this.defaults = resolve(model.using());
    defaults.addAll(options.using());
  }

  /** Whether the owner's statement has no encodings of its own. */
  boolean takesDefaults(Owner owner) {
    return namesOf(owner).isEmpty()
        && !options.overrides().containsKey(Provenance.statementOf(owner));
  }

  Choices choicesOf(Owner owner) {
    List<Encoding> encodings = new ArrayList<>(defaults);
    encodings.addAll(resolve(namesOf(owner)));
    encodings.addAll(options.overrides().getOrDefault(Provenance.statementOf(owner), List.of()));
    return new Choices(encodings, ledger::noteUse);
  }

  /** Warns of each name after the owner's {@code using} that had nothing to encode. */
  List<Diagnostic> idleNames(Owner owner) {
    List<Diagnostic> warnings = new ArrayList<>();
    Span statement = Provenance.statementOf(owner);
    if (options.overrides().containsKey(statement)) {
      return warnings;
    }
    for (EncodingName name : namesOf(owner)) {
      Encoding encoding = resolve(name);
      List<Provenance.Use> uses = ledger.provenance().usesOf(statement);
      boolean used = uses.stream().anyMatch(use -> use.encoding() == encoding);
      boolean waitsForSolver =
          encoding == Encoding.CUTS
              && uses.stream().anyMatch(use -> use.kind() == Kind.CONNECTIVITY);
      if (!used && !waitsForSolver && encoding != Encoding.AUTO) {
        warnings.add(Diagnostic.warning(name.span(), idleMessage(encoding, uses)));
      }
    }
    return warnings;
  }

  private static String idleMessage(Encoding encoding, List<Provenance.Use> uses) {
    String start = "`" + encoding.key() + "` affects nothing in this statement: ";
    for (Provenance.Use use : uses) {
      if (encoding.kinds().contains(use.kind())) {
        return start + "the later `" + use.encoding().key() + "` replaces it";
      }
    }
    if (encoding.kinds().contains(Kind.INTEGER)) {
      return start + "it belongs on the `var` of an integer or enum unknown";
    }
    String kinds =
        encoding.kinds().stream()
            .map(kind -> '"' + kind.title() + '"')
            .collect(Collectors.joining(" or "));
    return start + "it encodes " + kinds + ", and none is needed here";
  }

  private static List<EncodingName> namesOf(Owner owner) {
    if (owner instanceof Instance instance) {
      return instance.statement().using();
    }
    return owner instanceof Declaration declaration ? declaration.using() : List.of();
  }

  private static List<Encoding> resolve(List<EncodingName> names) {
    List<Encoding> encodings = new ArrayList<>();
    for (EncodingName name : names) {
      encodings.add(resolve(name));
    }
    return encodings;
  }

  private static Encoding resolve(EncodingName name) {
    return Encoding.named(name.name()).orElseThrow();
  }
}
