package dev.jsx4j.compiler.check;

import dev.jsx4j.internal.check.LoadedSchema;

/** What the checks of one file share during one pass of javac. */
record Pass(
        LoadedSchema schema,
        TypedFile file,
        Findings findings,
        LoneAttributes lone,
        AttributeTypes attributes,
        ContentTypes content) {

    static Pass of(LoadedSchema schema, TypedFile file, Findings findings) {
        LoneAttributes lone = new LoneAttributes(schema);
        ContentTypes content = new ContentTypes(file, findings, schema.model().hostName());
        return new Pass(schema, file, findings, lone, new AttributeTypes(file, findings, lone), content);
    }
}
