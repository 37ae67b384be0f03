/** The live preview's server and page. */
@NullMarked
package dev.jsx4j.cli.preview;

import org.jspecify.annotations.NullMarked;
