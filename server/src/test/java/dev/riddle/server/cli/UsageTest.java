package dev.riddle.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.server.cli.console.Terminals;
import dev.riddle.solver.budget.Limit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class UsageTest {
  private static final String ESCAPE = "\u001B[";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          slove -                         | did you mean 'solve'
          puzzle.riddle                   | riddle solve puzzle.riddle
          solve                           | MODEL
          solve - extra                   | one argument too many
          solve - --timeuot 1             | did you mean --timeout
          solve - --timeout soon          | takes seconds
          solve - -n 0                    | positive
          solve - -n many                 | not an integer
          solve - -n 2 --all              | not both
          solve - --using heul            | did you mean 'heule'
          solve - --engine fast           | cdcl
          solve - --engine dp --forget lbd | learns no clauses
          solve - -D n                    | NAME=EXPR
          solve - -D m=1                  | param
          solve - --data -                | only one input
          solve - --limit nesting=9       | fixed
          solve - --limit size=9          | clauses
          solve - --limit clauses=10      | --limit clauses=N
          solve - --limit file-bytes=10   | --limit file-bytes=N
          solve missing.riddle            | no such file
          solve .                         | folder
          solve - --svg missing/x.svg     | cannot write
          sat missing.cnf                 | no such file
          sat - --all                     | no option --all
          """)
  void everyMistakeIsExplainedAndEndsInOneResult(String arguments, String explanation) {
    Run run = Run.withInput(Models.QUEENS, (Object[]) (arguments + " --json").split(" ", -1));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.field("status")).isEqualTo("'error'");
    assertThat(run.field("diagnostics")).contains(explanation);
    assertThat(run.err()).contains("error: ", explanation).doesNotContain("Exception");
  }

  @Test
  void anErrorQuotesItsLineWithACaretUnderWideText() {
    Run run = Run.withInput("var 红: bool;\r\n\trule 红 or blue;", "solve", "-");
    assertThat(run.out()).isEmpty();
    assertThat(run.err())
        .startsWith("<stdin>:2:12: error: ")
        .endsWith("\n      rule 红 or blue;\n                 ^^^^\n");
  }

  @Test
  void aLongLineIsQuotedOnlyAroundTheError() {
    String chain = "p or ".repeat(2000);
    Run run = Run.withInput("var p: bool; rule " + chain + "oops or " + chain + "p;", "solve", "-");
    assertThat(run.err()).contains("…", "oops").hasSizeLessThan(500);
  }

  static List<String> commands() {
    return Catalogue.NAMES;
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandHasHelpWithExamples(String command) {
    Run help = Run.of(command, "--help");
    assertThat(help.status()).isZero();
    assertThat(help.out()).containsPattern("Examples:\\R.*riddle " + command);
    assertThat(Run.of("help", command)).isEqualTo(help);
    assertThat(Run.of("--help").out()).contains("\n  " + command + " ");
  }

  @Test
  void knowsItsVersionLimitsAndCompletions() {
    assertThat(Run.of("--version").out()).startsWith("riddle ");
    assertThat(Run.of("help", "limits").out()).containsPattern("nesting +500 +\\(fixed\\)");
    assertThat(Run.of("completion").out()).contains("complete -F", "--timeout", "heule");
    assertThat(Run.of().status()).isEqualTo(2);
  }

  @Test
  void theManualStatesEveryLimit() throws IOException {
    String page = Files.readString(Path.of("../docs/limits.md"));
    for (Limit limit : Limit.values()) {
      assertThat(page)
          .contains(String.format(Locale.ROOT, "| `%s` | %,d", limit.key(), limit.standard()));
    }
  }

  @Test
  void colorIsForTerminalsUnlessAskedFor() {
    byte[] model = Models.UNIQUE.getBytes(UTF_8);
    Terminals terminal = new Terminals(true, false, true);
    assertThat(Run.withInput(model, terminal, "check", "-").out()).contains(ESCAPE);
    assertThat(Run.withInput(model, terminal, "check", "-", "--json").out()).doesNotContain(ESCAPE);
    assertThat(Run.withInput(model, terminal, "check", "-", "--color", "never").out())
        .doesNotContain(ESCAPE);
    assertThat(Run.withInput(model, Terminals.NONE, "check", "-").out()).doesNotContain(ESCAPE);
    assertThat(Run.withInput(model, Terminals.NONE, "check", "-", "--color=always").out())
        .contains(ESCAPE);
  }

  @Test
  void aTerminalShowsProgressAndEndsClean() {
    byte[] model = Models.HOPELESS.getBytes(UTF_8);
    Run run =
        Run.withInput(model, new Terminals(false, true, false), "solve", "-", "--timeout", "1.5");
    assertThat(run.err()).contains("1 s: ").endsWith("\r" + ESCAPE + "K");
  }
}
