/**
 * The importer behind {@code jsx4j import --schema html}: the bytes of a page or a fragment go in, and a
 * {@link dev.jsx4j.spi.Draft} that a browser reads the same comes out. It may use core's exported API, the HTML host
 * and jsoup. Only the command line loads it, and nothing here is for use as a library.
 */
@NullMarked
package dev.jsx4j.htmlimport;

import org.jspecify.annotations.NullMarked;
