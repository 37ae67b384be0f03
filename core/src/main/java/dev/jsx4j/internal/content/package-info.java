/**
 * Turns a content model such as {@code heading? @block*} into an automaton that accepts or refuses a run of children. It
 * knows selectors only as strings and children only as numbers, and uses no other package.
 */
@NullMarked
package dev.jsx4j.internal.content;

import org.jspecify.annotations.NullMarked;
