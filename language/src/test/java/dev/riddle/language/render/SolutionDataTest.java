package dev.riddle.language.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riddle.language.render.data.SolutionCsv;
import dev.riddle.language.render.data.SolutionJson;
import org.junit.jupiter.api.Test;

class SolutionDataTest {
  private static final String EVERY_DOMAIN =
      """
      enum Shift { Day, Night }
      var grid[1..2, 0..1]: bool; var shift[Shift]: Shift; var wide: bits(70); var low: -5..-5;
      aux var hidden: bool;
      puzzle house in [10, 20] { pet: Cat, Dog; }
      rule grid == [[true, false], [false, false]] and shift == [Night, Day] and ~wide == 0;
      hint Cat is at 20;
      """;

  @Test
  void jsonHasEveryUnknownButAuxOnes() {
    Solved solved = Solved.of(EVERY_DOMAIN);
    SolutionJson json = new SolutionJson(solved.model());
    String values =
        "{'grid':[[true,false],[false,false]],'shift':['Night','Day'],'wide':1180591620717411303423,'low':-5,'Cat':20,'Dog':10}"
            .replace('\'', '"');
    assertThat(json.values(solved.first())).hasToString(values);
    assertThat(json.toJson(solved.first())).hasToString("{\"values\":" + values + ",\"show\":[]}");
  }

  @Test
  void showsCarryLabelsAndBindings() {
    Solved solved =
        Solved.of("show [_, \"a\\\"b\"]; for row in [[7]] { show \"r\": picture(shade([row])); }");
    assertThat(
            new SolutionJson(solved.model())
                .toJson(solved.first())
                .get("show")
                .toString()
                .replace('"', '\''))
        .isEqualTo(
            "[{'label':null,'value':[null,'a\\'b'],'bindings':{}},{'label':'r','value':{'rows':1,"
                + "'columns':1,'layers':[{'kind':'shade','cells':[[7]]}]},'bindings':{'row':'#1'}}]");
  }

  @Test
  void csvQuotesCellsAndDisarmsFormulas() {
    Solved solved =
        Solved.of("var g[1..1, 1..1]: -5..-5; show \"=A1\": \"@x, \\\"y\\\"\"; show \"b\": _;");
    SolutionCsv csv = new SolutionCsv(solved.model());
    assertThat(csv.header()).isEqualTo("\"g[1,1]\",'=A1,b\r\n");
    assertThat(csv.row(solved.first())).isEqualTo("-5,\"'@x, \"\"y\"\"\",\r\n");
  }
}
