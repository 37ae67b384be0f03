package dev.jsx4j.compiler.check;

import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Spells types for the generated Java of one file. */
final class TypeNames {
    private final TypedFile file;

    TypeNames(TypedFile file) {
        this.file = file;
    }

    static boolean hasVariables(@Nullable TypeMirror type) {
        if (type == null) {
            return false;
        }
        return switch (type.getKind()) {
            case TYPEVAR -> true;
            case ARRAY -> hasVariables(((ArrayType) type).getComponentType());
            case WILDCARD ->
                hasVariables(((WildcardType) type).getExtendsBound())
                        || hasVariables(((WildcardType) type).getSuperBound());
            case DECLARED -> ((DeclaredType) type).getTypeArguments().stream().anyMatch(TypeNames::hasVariables);
            default -> false;
        };
    }

    /** Returns the type as source code, or {@code null} if it has no name that this file can use. */
    @Nullable
    String spell(TypeMirror type) {
        return switch (type.getKind()) {
            case ARRAY -> affixed("", ((ArrayType) type).getComponentType(), "[]");
            case WILDCARD -> wildcard((WildcardType) type);
            case DECLARED -> declared((DeclaredType) type);
            case TYPEVAR -> {
                String name = ((TypeVariable) type).asElement().getSimpleName().toString();
                yield SourceVersion.isIdentifier(name) ? name : null;
            }
            default -> type.getKind().isPrimitive() ? type.getKind().name().toLowerCase(Locale.ROOT) : null;
        };
    }

    private @Nullable String wildcard(WildcardType wildcard) {
        if (wildcard.getExtendsBound() != null) {
            return affixed("? extends ", wildcard.getExtendsBound(), "");
        }
        return wildcard.getSuperBound() == null ? "?" : affixed("? super ", wildcard.getSuperBound(), "");
    }

    private @Nullable String declared(DeclaredType type) {
        TypeElement element = (TypeElement) type.asElement();
        String name =
                type.getEnclosingType().getKind() == TypeKind.DECLARED && element.getNestingKind() == NestingKind.MEMBER
                        ? affixed("", type.getEnclosingType(), "." + element.getSimpleName())
                        : element.getQualifiedName().toString();
        if (name == null || name.isEmpty() || !isAccessible(element)) {
            return null;
        }
        List<String> arguments = new ArrayList<>();
        for (TypeMirror argument : type.getTypeArguments()) {
            String spelled = spell(argument);
            if (spelled == null) {
                return null;
            }
            arguments.add(spelled);
        }
        return arguments.isEmpty() ? name : name + "<" + String.join(", ", arguments) + ">";
    }

    private @Nullable String affixed(String before, TypeMirror type, String after) {
        String spelled = spell(type);
        return spelled == null ? null : before + spelled + after;
    }

    private boolean isAccessible(TypeElement type) {
        String here = file.unit.getPackageName() == null
                ? ""
                : file.unit.getPackageName().toString();
        boolean samePackage =
                file.types.elements.getPackageOf(type).getQualifiedName().contentEquals(here);
        for (Element level = type; level instanceof TypeElement; level = level.getEnclosingElement()) {
            if (level.getModifiers().contains(Modifier.PRIVATE)) {
                TreePath declaration = file.trees.getPath(level);
                return declaration != null && declaration.getCompilationUnit().equals(file.unit);
            } else if (!samePackage && !level.getModifiers().contains(Modifier.PUBLIC)) {
                return false;
            }
        }
        return true;
    }
}
