package dev.riddle.solver.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.Limit;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextInputTest {
  private static final String TEXT = "var Zoë: bool;\r\n// “café” – 5 €\r\n";

  private static DecodedText read(byte[] bytes) throws IOException {
    return TextInput.read(bytes, Budget.standard());
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,false",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void readsEachEncodingAndSavesItAgain(Charset charset, boolean marked) throws IOException {
    byte[] saved = (marked ? "\uFEFF" + TEXT : TEXT).getBytes(charset);
    assertThat(read(saved)).isEqualTo(new DecodedText(TEXT, charset, marked, false));
    assertThat(read(saved).encode()).isEqualTo(saved);
    assertThat(read(read(gzip(saved)).encode()))
        .isEqualTo(new DecodedText(TEXT, charset, marked, true));
    byte[] streamed = TextInput.stream(new ByteArrayInputStream(gzip(saved))).readAllBytes();
    assertThat(read(streamed).text()).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a", "红", "a real \uFFFD stays"})
  void readsShortAndOddUtf8(String text) throws IOException {
    assertThat(read(text.getBytes(UTF_8)).text()).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void keepsLineEndsForANewText(String end) throws IOException {
    DecodedText changed = read(("a" + end + "b").getBytes(UTF_8)).withText("x\ny\r\nz\n");
    assertThat(changed.text()).isEqualTo("x" + end + "y" + end + "z" + end);
  }

  @Test
  void streamsCharactersThatStraddleItsBuffer() throws IOException {
    String text = "😀".repeat(20_000);
    InputStream saved = new ByteArrayInputStream(("\uFEFF" + text).getBytes(UTF_16LE));
    assertThat(TextInput.stream(saved).readAllBytes()).isEqualTo(text.getBytes(UTF_8));
  }

  @Test
  void readsEveryMemberOfAGzipFileThatArrivesInPieces() throws IOException {
    InputStream pipe =
        new SequenceInputStream(
            new ByteArrayInputStream(gzip("one ".getBytes(UTF_8))),
            new ByteArrayInputStream(gzip("two".getBytes(UTF_8))));
    assertThat(TextInput.read(pipe, Budget.standard()).text()).isEqualTo("one two");
  }

  @Test
  void refusesEveryCutOfAGzipFile() throws IOException {
    byte[] packed = gzip(TEXT.getBytes(UTF_8));
    for (int length = 2; length < packed.length; length++) {
      byte[] cut = Arrays.copyOf(packed, length);
      assertThatThrownBy(() -> read(cut))
          .isInstanceOf(TextException.class)
          .hasMessageContaining("cut off");
    }
  }

  @Test
  void namesTheLineWhereEncodingsMix() {
    byte[] mixed = "ZoÃ«\r\nRenÃ©e\r\nJosé".getBytes(ISO_8859_1);
    assertThatThrownBy(() -> read(mixed))
        .hasMessageContaining("0xE9", "mixes")
        .isInstanceOfSatisfying(TextException.class, e -> assertThat(e.line()).isEqualTo(3));
  }

  @Test
  void saysWhatAFileIsInsteadOfText() {
    assertThatThrownBy(() -> read("PK\3\4....".getBytes(ISO_8859_1))).hasMessageContaining("CSV");
    assertThatThrownBy(() -> read(new byte[100])).hasMessageContaining("not a text file");
  }

  @Test
  void refusesWhatUnpacksPastTheLimit() throws IOException {
    Budget budget = Budget.standard().withLimit(Limit.FILE_BYTES, 1000);
    assertThat(TextInput.read(gzip("x".repeat(1000).getBytes(UTF_8)), budget).text()).hasSize(1000);
    assertThatThrownBy(() -> TextInput.read(gzip("x".repeat(1001).getBytes(UTF_8)), budget))
        .hasMessageContaining("--limit file-bytes=N");
  }

  @Test
  void saysWhyAFileCannotBeOpened(@TempDir Path folder) {
    assertThatThrownBy(() -> TextInput.open(folder)).hasMessageContaining("folder");
    assertThatThrownBy(() -> TextInput.open(folder.resolve("x")))
        .hasMessageContaining("no such file");
  }
}
