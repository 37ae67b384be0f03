/**
 * The provider by which core finds this host. It offers the schema, the rules, the renderer, the importer and the
 * preview. It may use every other package of the module.
 */
@NullMarked
package dev.jsx4j.slack.internal;

import org.jspecify.annotations.NullMarked;
