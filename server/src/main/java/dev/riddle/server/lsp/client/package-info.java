/**
 * The other end of the connection: what it supports, what it is told, and its requests' threads.
 */
@NullMarked
package dev.riddle.server.lsp.client;

import org.jspecify.annotations.NullMarked;
