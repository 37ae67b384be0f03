package dev.jsx4j.compiler.check;

import dev.jsx4j.compiler.emit.Facts;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.compiler.syntax.Code;
import dev.jsx4j.tooling.Checker;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks one file after each pass of javac, and adds what it learns to the facts that the next pass is emitted from. */
public final class FileChecker {
    private final SourceFile source;
    private final Checker schema;
    private final List<String> schemaIds;
    private final Facts facts;
    private final Map<Integer, Signature> signatures = new HashMap<>();

    public FileChecker(SourceFile source, Checker schema, List<String> schemaIds, Facts facts) {
        this.source = source;
        this.schema = schema;
        this.schemaIds = schemaIds;
        this.facts = facts;
    }

    /** Returns the findings, which are final only if the facts did not change. */
    public Findings check(Code code, TypedFile file, Nullness nullness) {
        Pass pass = Pass.of(schema, file, new Findings(source));
        CallPlanner components = new CallPlanner(pass, facts, signatures, nullness);
        new JavaHabits(file, pass.findings()).check();
        new MarkupWalk(pass, source, schemaIds, facts, components).code(code);
        new TextHabits(pass, source).check();
        MethodComponents.keepNames(file, pass.findings().wrappers());
        return pass.findings();
    }
}
