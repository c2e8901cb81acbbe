"""Just enough of an editor to drive the language server on one buffer."""

import json
import os
import subprocess
from collections.abc import Mapping, Sequence
from typing import cast

Json = Mapping[str, object]

DOCUMENT: Json = {"uri": "untitled:benchmark"}
REFRESHES = {"refreshSupport": True}


class Server:
    """A running `riddle lsp`. The launcher must `exec` Java, so that its heap can be read."""

    def __init__(self, launcher: Sequence[str]) -> None:
        # Without this, a full collection leaves some dead objects in place, and they are counted.
        environment = {**os.environ, "RIDDLE_JAVA_OPTS": "-XX:MarkSweepDeadRatio=0"}
        self._process = subprocess.Popen(
            [*launcher, "lsp"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment
        )
        assert self._process.stdin and self._process.stdout
        self._input, self._output = self._process.stdin, self._process.stdout
        self._text = ""
        self._version = 0
        self._requests = 0
        self._status: Json = {}
        capabilities = {"workspace": {"codeLens": REFRESHES, "inlayHint": REFRESHES}}
        options = {"notifications": True}
        self.request("initialize", {"capabilities": capabilities, "initializationOptions": options})
        self._send({"method": "initialized", "params": {}})

    def __enter__(self) -> "Server":
        return self

    def __exit__(self, *_: object) -> None:
        self._input.close()
        self._process.wait(timeout=30)

    def open(self, text: str) -> None:
        if self._version:
            self._send({"method": "textDocument/didClose", "params": {"textDocument": DOCUMENT}})
        self._text = text
        self._version += 1
        item = {**DOCUMENT, "languageId": "riddle", "version": self._version, "text": text}
        self._send({"method": "textDocument/didOpen", "params": {"textDocument": item}})

    def replace(self, old: str, new: str) -> None:
        """Sends an incremental edit of the first `old`."""
        start = self._text.index(old)
        change = {"range": self._range(start, start + len(old)), "text": new}
        self._text = self._text.replace(old, new, 1)
        self._version += 1
        document: Json = {**DOCUMENT, "version": self._version}
        params = {"textDocument": document, "contentChanges": [change]}
        self._send({"method": "textDocument/didChange", "params": params})

    def await_verdict(self) -> str:
        while self._status.get("version") != self._version or self._status["verdict"] == "pending":
            self._receive()
        return str(self._status["verdict"])

    def await_idle(self) -> None:
        while self._status.get("version") != self._version or self._status["busy"]:
            self._receive()

    def fetch_views(self) -> None:
        """Asks for what an editor asks for after each edit."""
        visible = {"textDocument": DOCUMENT, "range": self._range(0, min(len(self._text), 2000))}
        self.request("textDocument/codeLens", {"textDocument": DOCUMENT})
        self.request("textDocument/inlayHint", visible)

    def live_heap_megabytes(self) -> float:
        """What is left after a full collection."""
        command = ["jcmd", str(self._process.pid), "GC.class_histogram"]
        histogram = subprocess.run(command, check=True, capture_output=True, text=True).stdout
        return int(histogram.split()[-1]) / 2**20

    def request(self, method: str, params: Json) -> object:
        self._requests += 1
        self._send({"id": self._requests, "method": method, "params": params})
        while "method" in (message := self._receive()):
            pass
        if "error" in message:
            raise SystemExit(f"{method} failed: {message['error']}")
        return message["result"]

    def _range(self, start: int, end: int) -> Json:
        return {"start": self._position(start), "end": self._position(end)}

    def _position(self, offset: int) -> Json:
        *earlier, line = self._text[:offset].split("\n")
        return {"line": len(earlier), "character": len(line.encode("utf-16-le")) // 2}

    def _send(self, message: Json) -> None:
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self._input.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self._input.flush()

    def _receive(self) -> Json:
        header = self._output.readline()
        if not header:
            raise SystemExit("the language server has ended")
        self._output.readline()
        message = cast(Json, json.loads(self._output.read(int(header.split(b":")[1]))))
        if message.get("method") == "riddle/status":
            self._status = cast(Json, message["params"])
        elif "method" in message and "id" in message:
            self._send({"id": message["id"], "result": None})
        return message
