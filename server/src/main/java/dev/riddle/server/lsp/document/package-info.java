/** Open documents as immutable versions, and conversions between offsets and LSP positions. */
@NullMarked
package dev.riddle.server.lsp.document;

import org.jspecify.annotations.NullMarked;
