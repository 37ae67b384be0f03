/**
 * Templates in the shape that the writers read. Core's plan goes in once, and gives parts; the parts and one render's
 * values give a list of items. It may use form and json.
 */
@NullMarked
package dev.jsx4j.slack.internal.prepared;

import org.jspecify.annotations.NullMarked;
