package dev.jsx4j.lsp.completion;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.jsx4j.lsp.analysis.Analysis;
import dev.jsx4j.lsp.analysis.Documentation;
import dev.jsx4j.lsp.analysis.JavaSymbols;
import dev.jsx4j.lsp.analysis.TypeImports;
import dev.jsx4j.lsp.project.KnownSource;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ArrayType;
import org.eclipse.lsp4j.CompletionItemKind;

/** Offers Java names: members, what is in scope, keywords, and types that have yet to be imported. */
final class JavaCompletions {
    /** Without these, Enter after a keyword would accept some name that merely has its letters. */
    private static final List<String> KEYWORDS = List.of("""
            abstract assert boolean break byte case catch char class continue default do double else enum extends false \
            final finally float for if implements import instanceof int interface long new null permits private \
            protected public record return sealed short static switch throw throws true try var void while yield\
            """.split(" ", -1));

    private JavaCompletions() {}

    /** Adds the offers for a caret after the letters {@code typed}, and returns whether more letters may bring others. */
    static boolean offer(Analysis analysis, int caret, String typed, boolean hasArguments, CompletionOffers offers) {
        JavaSymbols symbols = analysis.symbols().orElse(null);
        TreePath path = symbols == null ? null : symbols.pathAt(caret);
        if (symbols == null || path == null) {
            return false;
        }
        Tree tree = path.getLeaf();
        Set<String> taken = new HashSet<>();
        for (JavaCandidates.Candidate candidate : JavaCandidates.at(symbols, path)) {
            String name = candidate.element().getSimpleName().toString();
            String insertion = name;
            if (candidate.element() instanceof ExecutableElement method
                    && !hasArguments
                    && !(tree instanceof MemberReferenceTree)) {
                insertion += method.getParameters().isEmpty() ? "()" : "(" + CompletionOffers.CARET + ")";
            }
            taken.add(name);
            offers.add(
                    name,
                    kindOf(candidate.element().getKind()),
                    insertion,
                    Documentation.of(candidate.element(), candidate.type(), symbols.elements));
        }
        if (tree instanceof MemberSelectTree select
                && symbols.trees.getTypeMirror(new TreePath(path, select.getExpression())) instanceof ArrayType) {
            offers.add("length", CompletionItemKind.Field, "length", new Documentation("int length", ""));
        }
        if (!(tree instanceof IdentifierTree)) {
            return false;
        }
        for (KnownSource sibling : analysis.sources().siblings()) {
            String name = sibling.source().baseName();
            if (SourceVersion.isIdentifier(name) && taken.add(name)) {
                sibling.types().stream()
                        .filter(type -> type.name().equals(name))
                        .forEach(type -> offers.add(name, kindOf(type.kind()), name, Documentation.of(type)));
            }
        }
        KEYWORDS.forEach(keyword -> offers.add(keyword, CompletionItemKind.Keyword, keyword, null));
        boolean namesType = !typed.isEmpty() && Character.isUpperCase(typed.charAt(0));
        if (namesType) {
            TypeImports.candidates(analysis, name -> name.startsWith(typed) && !taken.contains(name))
                    .forEach(type -> offers.addImporting(
                            type.getSimpleName().toString(),
                            type.getQualifiedName().toString(),
                            kindOf(type.getKind()),
                            Documentation.of(type, type.asType(), symbols.elements)));
        }
        return namesType || typed.isEmpty();
    }

    private static CompletionItemKind kindOf(ElementKind kind) {
        return switch (kind) {
            case METHOD -> CompletionItemKind.Method;
            case FIELD -> CompletionItemKind.Field;
            case ENUM_CONSTANT -> CompletionItemKind.EnumMember;
            case TYPE_PARAMETER -> CompletionItemKind.TypeParameter;
            case ENUM -> CompletionItemKind.Enum;
            case INTERFACE, ANNOTATION_TYPE -> CompletionItemKind.Interface;
            case CLASS, RECORD -> CompletionItemKind.Class;
            default -> CompletionItemKind.Variable;
        };
    }
}
