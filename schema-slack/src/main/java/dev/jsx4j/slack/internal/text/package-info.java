/**
 * Facts about characters, web addresses and moments that all text syntaxes share. Strings go in and come out. It uses
 * no other package.
 */
@NullMarked
package dev.jsx4j.slack.internal.text;

import org.jspecify.annotations.NullMarked;
