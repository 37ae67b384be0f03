package dev.jsx4j.compiler.check;

import dev.jsx4j.Problem;
import dev.jsx4j.compiler.check.Branches.Branch;
import dev.jsx4j.compiler.check.StaticTypes.Kind;
import dev.jsx4j.compiler.source.CompilerCodes;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.tooling.Place;
import java.net.URI;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Checks the static type of what a hole gives. */
final class ContentTypes {
    /**
     * How many levels of lists and optionals are unwrapped. A type such as {@code Node implements Iterable<Node>} has
     * no last level.
     */
    private static final int MAX_NESTING = 16;

    private final TypedFile file;
    private final Findings findings;
    private final String host;

    ContentTypes(TypedFile file, Findings findings, String host) {
        this.file = file;
        this.findings = findings;
        this.host = host;
    }

    /** Checks a branch that is no markup as content of a place. */
    void check(Branch branch, Place context) {
        TypeMirror type = branch.type();
        if (findings.explainsAllAt(file.startOf(branch.tree()))) {
            return;
        }
        if (branch.isFunction()) {
            findings.explain(file.startOf(branch.tree()));
            refuse(branch, Codes.HOLE_TYPE, "a function cannot be content", "Call it, or pass it to each(...).");
        } else if (type != null) {
            TypeMirror item = itemOf(type);
            switch (file.types.kindOf(item)) {
                case UNKNOWN, NULL, BOOLEAN -> {}
                case ELEMENT -> checkHost(branch, item);
                case TRUSTED -> add(branch, context, true);
                case TEXT, NUMBER, OPTIONAL_NUMBER, URI, TEMPORAL -> add(branch, context, false);
                default ->
                    refuse(
                            branch,
                            Codes.HOLE_TYPE,
                            StaticTypes.described(type) + " cannot be content",
                            item == type
                                    ? "Give text, a number or an element. If its toString() is what you want, call it."
                                    : "Turn each item into text or markup, as with each(items, item -> ...).");
            }
        }
    }

    /** Refuses an element as content of a component that takes text. */
    void checkIsText(Branch branch, String component) {
        TypeMirror type = branch.type();
        if (type != null && file.types.kindOf(itemOf(type)) == Kind.ELEMENT) {
            refuse(branch, CompilerCodes.COMPONENT_CONTENT, "<" + component + "> takes only text as content", "");
        }
    }

    /** Returns whether elements of this type may belong to the file's host. */
    boolean fitsHost(TypeMirror element) {
        TypeMirror marker = file.types.upperBound(file.types.contentOf(element));
        String name = StaticTypes.nameOf(marker);
        return marker.getKind() != TypeKind.DECLARED || name.equals(host) || name.equals("java.lang.Object");
    }

    private TypeMirror itemOf(TypeMirror type) {
        TypeMirror item = type;
        for (int nesting = 0; nesting < MAX_NESTING && holdsItems(item); nesting++) {
            item = file.types.contentOf(item);
        }
        return item;
    }

    private boolean holdsItems(TypeMirror type) {
        Kind kind = file.types.kindOf(type);
        return kind == Kind.OPTIONAL || kind == Kind.SEQUENCE;
    }

    private void checkHost(Branch branch, TypeMirror element) {
        if (!fitsHost(element)) {
            String other = "Element<" + file.types.upperBound(file.types.contentOf(element)) + ">";
            refuse(
                    branch,
                    Codes.WRONG_HOST,
                    StaticTypes.described(other) + " cannot stand in " + StaticTypes.described("Element<" + host + ">"),
                    "A file has one host. Render the other host's element by itself, and pass on the result.");
        }
    }

    private void add(Branch branch, Place context, boolean trusted) {
        int start = file.templateStart(branch.tree());
        int end = file.templateEnd(branch.tree());
        String text = branch.literal() instanceof String literal ? literal : null;
        Problem problem = context.checkText(text, trusted, findings.location(start));
        if (problem != null && problem.code().equals(Codes.UNTRUSTED_VALUE) && text != null && branch.direct()) {
            findings.wrappers().markLiteral(start, end);
        } else if (!"".equals(text)) {
            findings.add(problem, end - start);
        }
    }

    private void refuse(Branch branch, String code, String message, String advice) {
        findings.add(file.templateStart(branch.tree()), file.templateEnd(branch.tree()), code, message, advice);
    }
}
