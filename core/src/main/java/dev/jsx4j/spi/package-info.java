/** What the author of a host uses: providers, schemas, rules and two ways to render. */
@NullMarked
package dev.jsx4j.spi;

import org.jspecify.annotations.NullMarked;
