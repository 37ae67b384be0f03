package dev.jsx4j.compiler.check;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.Collection;
import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Finds what a Java name that javac could not resolve may have been meant to be. */
public final class JavaNames {
    /** A name with those that could stand in its place. */
    public record Missing(String name, Collection<String> candidates) {
        public boolean mayBeType() {
            return Character.isUpperCase(name.charAt(0));
        }
    }

    private JavaNames() {}

    /** Returns the name that stands between two Java offsets, or {@code null} if something else does. */
    public static @Nullable Missing missing(TypedFile file, int start, int end) {
        TreePath path = file.nameEndingAt(end);
        Tree tree = path == null ? null : path.getLeaf();
        if (path == null || tree == null || file.startOf(tree) != start) {
            return null;
        } else if (tree instanceof MemberSelectTree select) {
            return member(select.getIdentifier().toString(), new TreePath(path, select.getExpression()), file);
        } else if (tree instanceof MemberReferenceTree reference) {
            return member(reference.getName().toString(), new TreePath(path, reference.getQualifierExpression()), file);
        }
        return new Missing(((IdentifierTree) tree).getName().toString(), file.declaredNames);
    }

    private static @Nullable Missing member(String name, TreePath owner, TypedFile file) {
        TypeMirror type = file.trees.getTypeMirror(owner);
        return name.matches("[^<*].*") ? new Missing(name, type == null ? List.of() : membersOf(type, file)) : null;
    }

    /** Returns the names of a type's members. An array counts as having none. */
    static List<String> membersOf(TypeMirror type, TypedFile file) {
        TypeMirror bound = file.types.upperBound(type);
        if (bound.getKind() != TypeKind.DECLARED) {
            return List.of();
        }
        return file.types.elements.getAllMembers((TypeElement) ((DeclaredType) bound).asElement()).stream()
                .map(member -> member.getSimpleName().toString())
                .toList();
    }
}
