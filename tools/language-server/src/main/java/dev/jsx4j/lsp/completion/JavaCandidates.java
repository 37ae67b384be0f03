package dev.jsx4j.lsp.completion;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Scope;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.jsx4j.lsp.analysis.JavaSymbols;
import dev.jsx4j.lsp.text.CompletionProbe;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Finds what the word of a {@link CompletionProbe} could name: a member after a dot or two colons, or all in scope. */
final class JavaCandidates {
    private static final Set<String> SELDOM_CALLED = Set.of("wait", "notify", "notifyAll", "finalize", "clone");

    /** A declaration, with the type that it has at the caret. */
    record Candidate(Element element, TypeMirror type) {}

    private final JavaSymbols symbols;
    private final Scope scope;
    private final List<Candidate> found = new ArrayList<>();

    private JavaCandidates(JavaSymbols symbols, Scope scope) {
        this.symbols = symbols;
        this.scope = scope;
    }

    /** Returns the candidates for the tree that holds the word, the likeliest first. */
    static List<Candidate> at(JavaSymbols symbols, TreePath path) {
        JavaCandidates candidates = new JavaCandidates(symbols, symbols.trees.getScope(path));
        Tree tree = path.getLeaf();
        if (tree instanceof IdentifierTree) {
            candidates.inScope();
        } else if (tree instanceof MemberSelectTree select && isProbed(select.getIdentifier())) {
            candidates.selected(new TreePath(path, select.getExpression()));
        } else if (tree instanceof MemberReferenceTree reference && isProbed(reference.getName())) {
            TypeMirror owner = symbols.trees.getTypeMirror(new TreePath(path, reference.getQualifierExpression()));
            candidates.members(owner, member -> member instanceof ExecutableElement);
        }
        return candidates.found;
    }

    private void inScope() {
        for (Element element : symbols.visibleIn(scope)) {
            if (!isAccessor(element)) {
                add(element, element.asType());
            }
        }
    }

    private void selected(TreePath owner) {
        Element named = symbols.trees.getElement(owner);
        // In an expression, javac takes the package before an unknown name for an unknown type.
        PackageElement folder = named instanceof VariableElement
                ? null
                : symbols.elements.getPackageElement(owner.getLeaf().toString());
        if (folder != null) {
            folder.getEnclosedElements().stream()
                    .filter(type -> symbols.trees.isAccessible(scope, (TypeElement) type))
                    .forEach(type -> add(type, type.asType()));
        } else if (named instanceof TypeElement) {
            members(named.asType(), member -> JavaSymbols.isStatic(member) || member instanceof TypeElement);
        } else {
            members(
                    symbols.trees.getTypeMirror(owner),
                    member -> !JavaSymbols.isStatic(member) && !isRecordField(member));
        }
    }

    private void members(@Nullable TypeMirror owner, Predicate<Element> wanted) {
        if (owner instanceof TypeVariable variable) {
            members(variable.getUpperBound(), wanted);
        } else if (owner instanceof IntersectionType intersection) {
            intersection.getBounds().forEach(bound -> members(bound, wanted));
        } else if (owner instanceof DeclaredType type && owner.getKind() == TypeKind.DECLARED) {
            symbols.elements.getAllMembers((TypeElement) type.asElement()).stream()
                    .filter(wanted)
                    .filter(member -> symbols.trees.isAccessible(scope, member, type))
                    .sorted(Comparator.comparingInt(member -> rank(member, type)))
                    .forEach(member -> add(member, symbols.types.asMemberOf(type, member)));
        }
    }

    private void add(Element element, TypeMirror type) {
        String name = element.getSimpleName().toString();
        if (!JavaSymbols.isWritable(element)
                || (SELDOM_CALLED.contains(name)
                        && String.valueOf(element.getEnclosingElement()).equals("java.lang.Object"))) {
            return;
        }
        found.add(new Candidate(element, type));
    }

    /** A type's own members come first, and those that every object has come last. */
    private static int rank(Element member, DeclaredType owner) {
        if (member.getSimpleName().toString().matches("equals|hashCode|toString|getClass")) {
            return 2;
        }
        return owner.asElement().equals(member.getEnclosingElement()) ? 0 : 1;
    }

    private static boolean isProbed(CharSequence name) {
        return name.toString().contains(CompletionProbe.WORD);
    }

    /** A record has each component twice. Inside it the field is offered, and outside it the accessor. */
    private static boolean isAccessor(Element element) {
        return element.getKind() == ElementKind.RECORD_COMPONENT
                || (element.getEnclosingElement() instanceof TypeElement owner
                        && owner.getRecordComponents().stream().anyMatch(it -> element.equals(it.getAccessor())));
    }

    private static boolean isRecordField(Element element) {
        return !(element instanceof ExecutableElement)
                && element.getEnclosingElement() instanceof TypeElement owner
                && owner.getKind() == ElementKind.RECORD;
    }
}
