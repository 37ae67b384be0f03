package dev.jsx4j.archunit;

import com.tngtech.archunit.core.domain.AccessTarget;
import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaPackage;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Answers what a class has, with what it inherits. For {@code Page extends Base<Memo>}, a method of {@code Base<H>} that
 * returns {@code Element<H>} counts as returning {@code Element<Memo>}.
 */
final class ClassHierarchy {
    private final Map<String, JavaClass> imported = new HashMap<>();
    private final Map<String, ClassOutline> declared = new HashMap<>();
    private final Map<String, ClassOutline> inherited = new HashMap<>();

    /** Takes all that ArchUnit has imported along with these classes. */
    ClassHierarchy(Collection<JavaClass> classes) {
        Set<JavaPackage> roots = new HashSet<>();
        for (JavaClass type : classes) {
            JavaPackage root = type.getPackage();
            while (root.getParent().isPresent()) {
                root = root.getParent().get();
            }
            roots.add(root);
        }
        roots.stream()
                .flatMap(root -> root.getClassesInPackageTree().stream())
                .filter(JavaClass::isFullyImported)
                .forEach(type -> imported.put(type.getName(), type));
    }

    /** Returns what a class itself declares. */
    ClassOutline declaredIn(String name) {
        return declared.computeIfAbsent(
                name, key -> imported.containsKey(key) ? ClassOutline.of(imported.get(key)) : ClassOutline.load(key));
    }

    /** Returns all of a class's supertypes, at any distance. */
    List<TypeTerm> supertypesOf(String name) {
        return withAncestors(name).supertypes();
    }

    /** Returns the member that an access names, and each that it overrides. */
    Stream<ClassOutline.Member> membersNamedBy(AccessTarget target) {
        List<String> erasures = target instanceof CodeUnitAccessTarget code
                ? code.getRawParameterTypes().stream().map(JavaClass::getName).toList()
                : null;
        return withAncestors(target.getOwner().getName()).members().stream()
                .filter(member -> member.isNamedBy(target.getName(), erasures));
    }

    private ClassOutline withAncestors(String name) {
        ClassOutline known = inherited.get(name);
        if (known == null) {
            known = inherit(declaredIn(name));
            inherited.put(name, known);
        }
        return known;
    }

    private ClassOutline inherit(ClassOutline own) {
        Set<TypeTerm> supertypes = new LinkedHashSet<>(own.supertypes());
        Set<ClassOutline.Member> members = new LinkedHashSet<>(own.members());
        for (TypeTerm supertype : own.supertypes()) {
            ClassOutline parent = withAncestors(supertype.name());
            Map<TypeTerm, TypeTerm> values = new HashMap<>();
            for (int i = 0;
                    i
                            < Math.min(
                                    parent.variables().size(),
                                    supertype.arguments().size());
                    i++) {
                values.put(parent.variables().get(i), supertype.arguments().get(i));
            }
            parent.supertypes().forEach(further -> supertypes.add(further.with(values)));
            parent.members().stream()
                    .filter(member -> !member.name().equals("<init>"))
                    .forEach(member -> members.add(member.with(values)));
        }
        return new ClassOutline(own.variables(), List.copyOf(supertypes), List.copyOf(members));
    }
}
