package dev.riddle.language.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.riddle.language.ground.Argument;
import dev.riddle.language.source.ModelException;
import dev.riddle.language.source.Source;
import dev.riddle.language.source.Span;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonParamsTest {
  private static Map<String, Argument> read(String json) {
    return JsonParams.read(new Span(new Source("data.json", json), 0, json.length()));
  }

  @Test
  void readsEveryKindOfValue() {
    Map<String, Argument> params =
        read(
            "{\r\n\u00A0\"Zoe\u0308\": [[1, null], [true, \"a b\", -3.0, 1e2, 123456789012345678901234567890]]}");
    Argument.Data data = (Argument.Data) params.get("Zoë");
    assertThat(data.value().text())
        .isEqualTo("[[1, _], [true, a b, -3, 100, 123456789012345678901234567890]]");
    assertThat(data.origin().line()).isEqualTo(2);
    assertThat(data.origin().text()).isEqualTo("\"Zoe\u0308\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                   | 1  | empty
          [1]                  | 1  | object of params
          {"n": 2.5}           | 7  | not an integer
          {"n": 1e999999999}   | 7  | too large
          {"n": 1, "n": 2}     | 10 | twice
          {"n": {"a": 1}}      | 7  | cannot hold an object
          {"n": 1,}            | 9  | no comma before }
          {"n": [1,]}          | 10 | no comma before ]
          {"n": [1 2]}         | 10 | comma or ]
          {"n" 1}              | 6  | colon
          {'n': 1}             | 2  | double quotes
          {“n”: 1}             | 2  | straight double quotes
          {n: 1}               | 2  | double quotes
          {"n": NaN}           | 7  | not JSON
          {"n": 1 // one}      | 9  | no comments
          {"n": [1             | 9  | ends before
          {"n": 1} {"n": 2}    | 10 | .jsonl
          """)
  void namesThePlaceAndCauseOfAFault(String json, int column, String cause) {
    assertThatThrownBy(() -> read(json))
        .hasMessageContaining(cause)
        .isInstanceOfSatisfying(
            ModelException.class,
            e -> assertThat(e.diagnostics().get(0).span().column()).isEqualTo(column));
  }

  @Test
  void refusesDeepNesting() {
    assertThatThrownBy(() -> read("{\"n\":" + "[".repeat(100_000))).hasMessageContaining("nested");
  }

  @Test
  void damagedJsonIsReadOrRefusedWithAPlace() {
    String json = "{\"a\": [[1, null], [-20, true]], \"b\\\"\": \"x\\u00e9\"}";
    String noise = "{}[],:\"\\ \n'/-.e0x";
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 3000; round++) {
      StringBuilder damaged = new StringBuilder(json);
      int at = random.nextInt(json.length());
      damaged.replace(
          at, at + random.nextInt(4), "" + noise.charAt(random.nextInt(noise.length())));
      try {
        read(damaged.toString());
      } catch (ModelException e) {
        assertThat(e.diagnostics().get(0).span().start()).isBetween(0, damaged.length());
        refused++;
      }
    }
    assertThat(refused).isBetween(1500, 2999);
  }
}
