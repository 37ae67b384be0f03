/**
 * The checks that no render makes: those that need a whole document or a whole table, and those that only warn.
 * Elements go in, and problems come out, which a build shows as warnings and {@code Html.check} returns. It may use
 * {@code rules}, {@code inspect} and {@code syntax}.
 */
@NullMarked
package dev.jsx4j.html.internal.document;

import org.jspecify.annotations.NullMarked;
