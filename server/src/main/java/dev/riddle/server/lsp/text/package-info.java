/** The features that need only a document's text, put into the protocol's terms. */
@NullMarked
package dev.riddle.server.lsp.text;

import org.jspecify.annotations.NullMarked;
