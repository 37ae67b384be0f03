/**
 * The live preview: the text of a page goes in, and is served on loopback to browsers, which reload when it changes.
 * It may use the JDK alone.
 */
@NullMarked
package dev.jsx4j.cli.preview;

import org.jspecify.annotations.NullMarked;
