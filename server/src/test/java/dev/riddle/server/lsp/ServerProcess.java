package dev.riddle.server.lsp;

import static dev.riddle.server.lsp.TestEditor.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.TextDocumentItem;

/** {@code riddle lsp} in a process of its own, spoken to in raw JSON. */
final class ServerProcess implements AutoCloseable {
  private final Process process;

  ServerProcess(String... jvmOptions) throws IOException {
    List<String> command =
        new ArrayList<>(List.of(java(), "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of(jvmOptions));
    command.addAll(
        List.of(
            "-cp",
            System.getProperty("java.class.path"),
            "dev.riddle.server.cli.Main",
            "lsp",
            "--stdio"));
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
  }

  private static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  void send(String json) throws IOException {
    byte[] body = json.getBytes(StandardCharsets.UTF_8);
    OutputStream out = process.getOutputStream();
    out.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
    out.write(body);
    out.flush();
  }

  void notify(String method, Object params) throws IOException {
    send(new Gson().toJson(Map.of("jsonrpc", "2.0", "method", method, "params", params)));
  }

  /** The whole response. */
  String request(String method, Object params) throws IOException {
    send(
        new Gson()
            .toJson(Map.of("jsonrpc", "2.0", "id", method, "method", method, "params", params)));
    return await("\"id\":\"" + method + "\"");
  }

  void open(String text) throws IOException {
    notify(
        "textDocument/didOpen",
        Map.of("textDocument", new TextDocumentItem("untitled:1", "riddle", 1, text)));
  }

  /** The next message with this text in it. Output that is no message fails the test. */
  String await(String text) throws IOException {
    InputStream in = process.getInputStream();
    String message = "";
    while (!message.contains(text)) {
      StringBuilder header = new StringBuilder();
      while (header.indexOf("\r\n\r\n") < 0) {
        int next = in.read();
        assertThat(next).as("the next byte after %s", header).isNotNegative();
        header.append((char) next);
      }
      assertThat(header).matches("Content-Length: \\d+\r\n\r\n");
      int length = Integer.parseInt(header.toString().replaceAll("\\D", ""));
      message = new String(in.readNBytes(length), StandardCharsets.UTF_8);
    }
    return message;
  }

  long id() {
    return process.pid();
  }

  void closeInput() throws IOException {
    process.getOutputStream().close();
  }

  int exitStatus() {
    return TestEditor.await(process.onExit()).exitValue();
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
