/** Content models: regular expressions over children. */
@NullMarked
package dev.jsx4j.internal.content;

import org.jspecify.annotations.NullMarked;
