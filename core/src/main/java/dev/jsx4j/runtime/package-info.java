/**
 * What compiled templates call: encoded shapes and Java values go in, and elements come out. It is not for hand-written
 * code. Templates live on in users' jars, so each class has a version in its name, and what it does never changes.
 */
@NullMarked
package dev.jsx4j.runtime;

import org.jspecify.annotations.NullMarked;
