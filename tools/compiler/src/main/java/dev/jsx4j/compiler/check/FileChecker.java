package dev.jsx4j.compiler.check;

import dev.jsx4j.compiler.emit.Facts;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.compiler.syntax.AttributeNode;
import dev.jsx4j.compiler.syntax.Code;
import dev.jsx4j.compiler.syntax.TagNode;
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

    /** The tags that were planned from the outline, until a pass has seen the code around them. */
    private List<TagNode> foreseen = List.of();

    public FileChecker(SourceFile source, Checker schema, List<String> schemaIds, Facts facts) {
        this.source = source;
        this.schema = schema;
        this.schemaIds = schemaIds;
        this.facts = facts;
    }

    /**
     * Returns the tags of components if declarations may be enough to plan them all. Otherwise it returns none, since
     * the file then needs a pass with drafts anyway.
     */
    public List<TagNode> foreseeableTags(Code code) {
        List<TagNode> tags = code.components();
        boolean areAllPlain = tags.stream()
                .allMatch(tag -> tag.namesType()
                        && tag.typeArguments() == null
                        && tag.attributes().stream().allMatch(AttributeNode.Named.class::isInstance)
                        && schema.vocabulary().definitionsOf(tag.name()).isEmpty());
        return areAllPlain ? tags : List.of();
    }

    /** Plans the {@link #foreseeableTags} from the file's outline. Each later check plans them again, with types. */
    public void foresee(List<TagNode> tags, TypedFile outline, Nullness nullness) {
        CallPlanner components =
                new CallPlanner(Pass.of(schema, outline, new Findings(source)), facts, signatures, nullness);
        if (tags.stream().allMatch(components::foresee)) {
            foreseen = tags;
        } else {
            startFromDrafts();
        }
    }

    /** Returns the findings, which are final only if the facts did not change. */
    public Findings check(Code code, TypedFile file, Nullness nullness) {
        Pass pass = Pass.of(schema, file, new Findings(source));
        CallPlanner components = new CallPlanner(pass, facts, signatures, nullness);
        new JavaHabits(file, pass.findings()).check();
        new MarkupWalk(pass, source, schemaIds, facts, components).code(code);
        new TextHabits(pass, source).check();
        MethodComponents.keepNames(file, pass.findings().wrappers());
        if (foreseen.stream().anyMatch(file::mayShadow)) {
            startFromDrafts();
        }
        foreseen = List.of();
        return pass.findings();
    }

    private void startFromDrafts() {
        signatures.clear();
        facts.forgetCalls();
    }
}
