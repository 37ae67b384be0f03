/**
 * How each element maps to JSON. The schema's definitions go in, and forms come out, which the writer and the importer
 * both follow. It may use codes.
 */
@NullMarked
package dev.jsx4j.slack.internal.form;

import org.jspecify.annotations.NullMarked;
