package dev.jsx4j.compiler.check;

import dev.jsx4j.tooling.Checker;

/** What the checks of one file share during one pass of javac. */
record Pass(Checker schema, TypedFile file, Findings findings, AttributeTypes attributes, ContentTypes content) {

    static Pass of(Checker schema, TypedFile file, Findings findings) {
        ContentTypes content =
                new ContentTypes(file, findings, schema.vocabulary().hostName());
        return new Pass(schema, file, findings, new AttributeTypes(file, findings, schema), content);
    }
}
