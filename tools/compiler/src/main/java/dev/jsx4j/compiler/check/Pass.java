package dev.jsx4j.compiler.check;

import dev.jsx4j.tooling.Checker;
import java.util.function.Predicate;

/** What the checks of one file share during one pass of javac. */
record Pass(Checker schema, TypedFile file, Findings findings, ContentTypes content) {

    static Pass of(Checker schema, TypedFile file, Findings findings) {
        ContentTypes content =
                new ContentTypes(file, findings, schema.vocabulary().hostName());
        return new Pass(schema, file, findings, content);
    }

    /** Returns the check of attributes for an element on which {@code allows} tells the waived error codes. */
    AttributeTypes attributes(Predicate<String> allows) {
        return new AttributeTypes(file, findings, schema, allows);
    }
}
