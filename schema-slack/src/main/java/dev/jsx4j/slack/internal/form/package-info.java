/** What the schema's traits say of each element's JSON. The writer and the importer both follow it. */
@NullMarked
package dev.jsx4j.slack.internal.form;

import org.jspecify.annotations.NullMarked;
