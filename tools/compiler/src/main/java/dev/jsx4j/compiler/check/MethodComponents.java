package dev.jsx4j.compiler.check;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.util.TreePath;
import dev.jsx4j.compiler.check.StaticTypes.Kind;
import dev.jsx4j.compiler.emit.Wrappers;
import dev.jsx4j.compiler.syntax.TagNode;
import dev.jsx4j.runtime.AttributeNamesV1;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** The methods that can be tags: static, with a capitalised name, and with an element as their result. */
public final class MethodComponents {
    private MethodComponents() {}

    /** Returns whether a method can be used as a tag. */
    public static boolean isComponent(ExecutableElement method, StaticTypes types) {
        return method.getModifiers().contains(Modifier.STATIC)
                && TagNode.isCapitalised(method.getSimpleName().toString())
                && types.kindOf(method.getReturnType()) == Kind.ELEMENT;
    }

    /** Returns the names of a method's attributes, or {@code null} if its class file has lost them. */
    public static @Nullable List<String> attributeNames(ExecutableElement method) {
        AttributeNamesV1 kept = method.getAnnotation(AttributeNamesV1.class);
        if (kept != null && kept.value().length == method.getParameters().size()) {
            return List.of(kept.value());
        }
        List<String> names = method.getParameters().stream()
                .map(parameter -> parameter.getSimpleName().toString())
                .toList();
        // These are what javac makes up for a class file that has no names.
        return !names.isEmpty() && names.stream().allMatch(name -> name.matches("arg\\d+")) ? null : names;
    }

    /** Annotates each component method that a file declares, so that its attributes' names survive in a jar. */
    static void keepNames(TypedFile file, Wrappers wrappers) {
        for (TreePath path : file.capitalisedMethods) {
            if (file.trees.getElement(path) instanceof ExecutableElement method
                    && isComponent(method, file.types)
                    && !method.getParameters().isEmpty()
                    && method.getAnnotation(AttributeNamesV1.class) == null) {
                wrappers.keepAttributeNames(
                        file.templateStart(path.getLeaf()),
                        method.getParameters().stream()
                                .map(parameter -> parameter.getSimpleName().toString())
                                .toList());
            }
        }
    }

    /**
     * Returns the methods that a tag's name finds, as Java would for a call in its place: those of the class before the
     * dot, or else of the nearest class around the tag that has any, or else the statically imported ones.
     */
    static List<ExecutableElement> named(TagNode tag, TypedFile file) {
        TreePath name = file.nameOf(tag);
        if (name == null) {
            return List.of();
        } else if (name.getLeaf() instanceof MemberSelectTree qualified) {
            return membersOf(new TreePath(name, qualified.getExpression()), qualified.getIdentifier(), file);
        }
        for (TreePath around = name; around != null; around = around.getParentPath()) {
            List<ExecutableElement> members =
                    around.getLeaf() instanceof ClassTree ? membersOf(around, tag.name(), file) : List.of();
            if (!members.isEmpty()) {
                return members;
            }
        }
        List<ExecutableElement> imported = imported(tag.name(), tag.name(), file);
        return imported.isEmpty() ? imported(tag.name(), "*", file) : imported;
    }

    private static List<ExecutableElement> imported(String name, String lastWordOfImport, TypedFile file) {
        Set<ExecutableElement> found = new LinkedHashSet<>();
        for (ImportTree declaration : file.unit.getImports()) {
            if (declaration.isStatic()
                    && declaration.getQualifiedIdentifier() instanceof MemberSelectTree member
                    && member.getIdentifier().contentEquals(lastWordOfImport)) {
                found.addAll(membersOf(new TreePath(new TreePath(file.unit), member.getExpression()), name, file));
            }
        }
        return List.copyOf(found);
    }

    private static List<ExecutableElement> membersOf(TreePath type, CharSequence name, TypedFile file) {
        if (!(file.trees.getElement(type) instanceof TypeElement owner)
                || owner.asType().getKind() == TypeKind.ERROR) {
            return List.of();
        }
        return ElementFilter.methodsIn(file.types.elements.getAllMembers(owner)).stream()
                .filter(method -> method.getSimpleName().contentEquals(name))
                .toList();
    }
}
