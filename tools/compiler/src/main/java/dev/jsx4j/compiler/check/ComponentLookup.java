package dev.jsx4j.compiler.check;

import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.util.TreePath;
import dev.jsx4j.compiler.check.StaticTypes.Kind;
import dev.jsx4j.compiler.source.CompilerCodes;
import dev.jsx4j.compiler.syntax.AttributeNode;
import dev.jsx4j.compiler.syntax.TagNode;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.Suggestions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Finds the record or the method that a capitalised tag names, and reports a tag that names neither. */
final class ComponentLookup {
    private final Pass pass;
    private final TypedFile file;
    private final SignatureReader reader;

    ComponentLookup(Pass pass, SignatureReader reader) {
        this.pass = pass;
        this.file = pass.file();
        this.reader = reader;
    }

    /** Returns the attributes of the component, or {@code null} if there is none. A type wins over a method. */
    @Nullable
    Signature signatureOf(TagNode tag) {
        TypeMirror type = file.typeOf(tag);
        if (type != null && type.getKind() == TypeKind.DECLARED) {
            return ofRecord(tag, (DeclaredType) type);
        }
        List<ExecutableElement> methods = MethodComponents.named(tag, file);
        if (methods.isEmpty()) {
            refuse(tag, CompilerCodes.UNKNOWN_COMPONENT, "names no component that is visible here", adviceOn(tag));
            return null;
        }
        return ofMethod(tag, methods);
    }

    /** Returns whether the host defines the tag and no component has its name. {@code java.lang.Number} is none. */
    boolean isHostTag(TagNode tag) {
        if (tag.typeArguments() != null
                || pass.schema().vocabulary().definitionsOf(tag.name()).isEmpty()) {
            return false;
        }
        TypeMirror type = file.typeOf(tag);
        return (type != null && type.getKind() == TypeKind.DECLARED)
                ? !isComponentRecord((DeclaredType) type)
                : MethodComponents.named(tag, file).stream()
                        .noneMatch(method -> MethodComponents.isComponent(method, file.types));
    }

    private boolean isComponentRecord(DeclaredType type) {
        return type.asElement().getKind() == ElementKind.RECORD && file.types.is(type, "dev.jsx4j.Component");
    }

    void refuse(TagNode tag, String code, String message, String advice) {
        int start = tag.nameStart();
        pass.findings().add(start, start + tag.name().length(), code, "<" + tag.name() + "> " + message, advice);
    }

    private @Nullable Signature ofRecord(TagNode tag, DeclaredType record) {
        if (!isComponentRecord(record)) {
            String message = "is not a record that implements Component<" + hostName() + ">";
            refuse(tag, CompilerCodes.NOT_A_COMPONENT, message, adviceOnOtherType(tag, record));
            return null;
        }
        TypeMirror declared =
                record.getTypeArguments().isEmpty() ? record.asElement().asType() : record;
        return fitsHost(tag, declared) ? reader.of(record) : null;
    }

    private @Nullable Signature ofMethod(TagNode tag, List<ExecutableElement> namesakes) {
        List<Signature> overloads = new ArrayList<>();
        List<ExecutableElement> components = namesakes.stream()
                .filter(method -> MethodComponents.isComponent(method, file.types))
                .toList();
        List<ExecutableElement> ofThisHost = components.stream()
                .filter(method -> pass.content().fitsHost(method.getReturnType()))
                .toList();
        if (components.isEmpty()) {
            refuse(
                    tag,
                    CompilerCodes.NOT_A_COMPONENT,
                    "is not a static method with a capitalised name that returns an Element<" + hostName() + ">",
                    "Make it one, or call it in a hole: {" + tag.name() + "(...)}.");
            return null;
        } else if (ofThisHost.isEmpty() && !fitsHost(tag, components.get(0).getReturnType())) {
            return null;
        }
        for (ExecutableElement method : ofThisHost) {
            List<String> names = MethodComponents.attributeNames(method);
            if (names == null) {
                refuse(
                        tag,
                        CompilerCodes.NOT_A_COMPONENT,
                        "is a method whose class file has no names for its parameters",
                        "Declare it in a template, or compile its class with javac's -parameters.");
                return null;
            }
            overloads.add(reader.of(method, names));
        }
        return closestOverload(tag, overloads);
    }

    /** Chooses the overload that has the most of the tag's attributes, lacks the fewest, and leaves the fewest unset. */
    private @Nullable Signature closestOverload(TagNode tag, List<Signature> overloads) {
        Set<String> written = new HashSet<>();
        for (AttributeNode attribute : tag.attributes()) {
            if (attribute instanceof AttributeNode.Named named) {
                written.add(named.name());
            }
        }
        if (!TagNode.dissolved(tag.children()).isEmpty()) {
            written.add(Signature.CHILDREN);
        }
        Comparator<Signature> byFit = Comparator.<Signature>comparingLong(overload -> written.stream()
                        .filter(name -> overload.own(name) == null)
                        .count())
                .thenComparingLong(overload -> overload.parameters().stream()
                        .filter(parameter -> parameter.isRequired() && !written.contains(parameter.name()))
                        .count())
                .thenComparingInt(overload -> overload.parameters().size());
        List<Signature> sorted = overloads.stream().sorted(byFit).toList();
        if (sorted.size() > 1 && byFit.compare(sorted.get(0), sorted.get(1)) == 0) {
            refuse(
                    tag,
                    CompilerCodes.NOT_A_COMPONENT,
                    "names several methods that fit these attributes equally well",
                    "A tag chooses among overloads by the names of its attributes alone. Rename one method.");
            return null;
        }
        return sorted.get(0);
    }

    private boolean fitsHost(TagNode tag, TypeMirror element) {
        boolean fits = pass.content().fitsHost(element);
        if (!fits) {
            String other = StaticTypes.described("Component<" + file.types.contentOf(element) + ">");
            refuse(
                    tag,
                    Codes.WRONG_HOST,
                    "is " + other + ", but this file's host is " + hostName(),
                    "A file has one host.");
        }
        return fits;
    }

    private String adviceOnOtherType(TagNode tag, DeclaredType type) {
        if (!MethodComponents.named(tag, file).isEmpty()) {
            return "The type " + StaticTypes.nameOf(type) + " wins over the method of this name. Rename the method, or"
                    + " write its class before it.";
        } else if (file.types.kindOf(type) == Kind.ELEMENT) {
            return "Make any other element in a hole: {new " + tag.name() + "(...)}.";
        }
        return hostTag(tag.name()).map(Suggestions::didYouMean).orElse("");
    }

    private String adviceOn(TagNode tag) {
        return hostTag(tag.name())
                .or(() -> Suggestions.closest(tag.name(), namesInReach(tag)))
                .map(Suggestions::didYouMean)
                .orElse("A capitalised tag is a record that implements Component, or a static method that returns an"
                        + " element. Is its import missing?");
    }

    /** Returns what a misspelt tag may have been meant to be. */
    private List<String> namesInReach(TagNode tag) {
        TreePath name = file.nameOf(tag);
        if (name != null
                && name.getLeaf() instanceof MemberSelectTree qualified
                && file.trees.getElement(new TreePath(name, qualified.getExpression())) instanceof TypeElement owner) {
            return owner.getEnclosedElements().stream()
                    .map(member -> member.getSimpleName().toString())
                    .filter(TagNode::isCapitalised)
                    .map(member -> qualified.getExpression() + "." + member)
                    .toList();
        }
        List<String> names = new ArrayList<>(file.componentNames);
        pass.schema().vocabulary().tags().stream()
                .filter(TagNode::isCapitalised)
                .forEach(names::add);
        for (ImportTree imported : file.unit.getImports()) {
            names.add(imported.getQualifiedIdentifier().toString().replaceFirst(".*\\.", ""));
        }
        return names;
    }

    private Optional<String> hostTag(String name) {
        return pass.schema().vocabulary().tags().stream()
                .filter(tag -> tag.equalsIgnoreCase(name) && !tag.equals(name))
                .findFirst();
    }

    private String hostName() {
        return pass.schema().schema().provider().host().getSimpleName();
    }
}
