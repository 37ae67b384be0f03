/**
 * The parts of the HTML standard that a schema file cannot state, such as "{@code checked} is only for a checkbox or a
 * radio button". An element goes in, and problems come out. They fail a build and a strict render, and can be waived. It
 * may use {@code inspect} and {@code syntax}.
 */
@NullMarked
package dev.jsx4j.html.internal.rules;

import org.jspecify.annotations.NullMarked;
