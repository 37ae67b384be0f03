/** What the schema file cannot state. */
@NullMarked
package dev.jsx4j.html.internal.rules;

import org.jspecify.annotations.NullMarked;
