package dev.jsx4j.lsp.completion;

import com.sun.source.tree.Scope;
import dev.jsx4j.compiler.syntax.TagNode;
import dev.jsx4j.lsp.analysis.Analysis;
import dev.jsx4j.lsp.analysis.Documentation;
import dev.jsx4j.lsp.analysis.JavaSymbols;
import dev.jsx4j.lsp.analysis.TypeImports;
import dev.jsx4j.lsp.project.KnownSource;
import dev.jsx4j.lsp.text.Declaration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.eclipse.lsp4j.CompletionItemKind;

/**
 * Offers the components of a file's host: those in scope and, with an import, those of the project and its libraries.
 * The project's other files are judged by their text where that is enough, since javac would read each for every key.
 */
final class ComponentCompletions {
    private static final Pattern COMPONENT_TYPE =
            Pattern.compile("(?:dev\\.jsx4j\\.)?Component<(?:[\\w.]*\\.)?(\\w+)>");

    private final Analysis analysis;
    private final JavaSymbols symbols;
    private final Scope scope;
    private final String host;
    private final CompletionOffers offers;
    private final Set<String> taken = new HashSet<>();

    private ComponentCompletions(Analysis analysis, JavaSymbols symbols, int caret, CompletionOffers offers) {
        this.analysis = analysis;
        this.symbols = symbols;
        this.scope = symbols.scopeAt(caret);
        this.host = analysis.schema().orElseThrow().hostName();
        this.offers = offers;
    }

    static void offer(Analysis analysis, int caret, String typed, CompletionOffers offers) {
        analysis.symbols()
                .ifPresent(symbols -> new ComponentCompletions(analysis, symbols, caret, offers).offer(typed));
    }

    private void offer(String typedName) {
        String typed = typedName.replaceFirst("\\..*", "");
        offerVisible();
        analysis.sources().siblings().forEach(sibling -> offerDeclared(sibling, false));
        if (!typed.isEmpty() && Character.isUpperCase(typed.charAt(0))) {
            analysis.sources().named(name -> name.startsWith(typed)).forEach(other -> offerDeclared(other, true));
            for (TypeElement type :
                    TypeImports.candidates(analysis, name -> name.startsWith(typed) && !taken.contains(name))) {
                if (isComponent(type)) {
                    offers.addImporting(
                            type.getSimpleName().toString(),
                            type.getQualifiedName().toString(),
                            CompletionItemKind.Class,
                            documentationOf(type));
                }
                for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
                    if (isComponent(method)) {
                        offers.addImporting(
                                type.getSimpleName() + "." + method.getSimpleName(),
                                type.getQualifiedName().toString(),
                                CompletionItemKind.Class,
                                documentationOf(method));
                    }
                }
            }
        }
    }

    private void offerVisible() {
        List<Element> visible = symbols.visibleIn(scope);
        List<TypeElement> types = ElementFilter.typesIn(visible);
        for (Element each : Stream.concat(types.stream(), ElementFilter.methodsIn(visible).stream())
                .toList()) {
            if (taken.add(each.getSimpleName().toString()) && isComponent(each)) {
                add(each.getSimpleName().toString(), documentationOf(each));
            }
        }
        for (TypeElement outer : types) {
            for (Element member : outer.getQualifiedName().toString().startsWith("java.")
                    ? List.<Element>of()
                    : outer.getEnclosedElements()) {
                if (isComponent(member) && !visible.contains(member)) {
                    add(outer.getSimpleName() + "." + member.getSimpleName(), documentationOf(member));
                }
            }
        }
    }

    /** Offers the type that a file is named after, and the components in that type. */
    private void offerDeclared(KnownSource file, boolean needsImport) {
        String name = file.source().baseName();
        String packageName = file.packageName();
        if (taken.contains(name) || (needsImport && packageName.isEmpty())) {
            return;
        }
        String qualified = packageName.isEmpty() ? name : packageName + "." + name;
        Predicate<Declaration> isVisible = it -> needsImport
                ? it.modifiers().contains(Modifier.PUBLIC)
                : !it.modifiers().contains(Modifier.PRIVATE);
        Map<String, Declaration> found = new LinkedHashMap<>();
        for (Declaration type : file.types()) {
            if (type.name().equals(name) && isVisible.test(type)) {
                found.put("", type);
                type.members().stream()
                        .filter(isVisible)
                        .forEach(member -> found.putIfAbsent("." + member.name(), member));
            }
        }
        found.forEach((suffix, declaration) -> {
            if (!isComponent(declaration, qualified + suffix)) {
                return;
            } else if (needsImport) {
                offers.addImporting(name + suffix, qualified, CompletionItemKind.Class, Documentation.of(declaration));
            } else {
                add(name + suffix, Documentation.of(declaration));
            }
        });
        if (!needsImport) {
            taken.add(name);
        }
    }

    private void add(String name, Documentation documentation) {
        offers.add(name, CompletionItemKind.Class, name, documentation);
    }

    private Documentation documentationOf(Element component) {
        return Documentation.of(component, component.asType(), symbols.elements);
    }

    private boolean isComponent(Declaration declaration, String qualifiedName) {
        if (declaration.kind() == ElementKind.METHOD) {
            return isComponentMethod(declaration, qualifiedName.substring(0, qualifiedName.lastIndexOf('.')));
        } else if (declaration.kind() != ElementKind.RECORD
                || declaration.types().isEmpty()) {
            return false;
        }
        for (String supertype : declaration.types()) {
            Matcher component = COMPONENT_TYPE.matcher(supertype);
            if (component.matches() && ("." + host).endsWith("." + component.group(1))) {
                return true;
            }
        }
        TypeElement type = symbols.elements.getTypeElement(qualifiedName);
        return type != null && isComponent(type);
    }

    private boolean isComponentMethod(Declaration method, String ownerName) {
        boolean mayBe = method.modifiers().contains(Modifier.STATIC) && TagNode.isCapitalised(method.name());
        TypeElement owner = mayBe ? symbols.elements.getTypeElement(ownerName) : null;
        return owner != null
                && owner.getEnclosedElements().stream()
                        .anyMatch(member -> member.getSimpleName().contentEquals(method.name()) && isComponent(member));
    }

    private boolean isComponent(Element element) {
        if (element instanceof ExecutableElement method) {
            return JavaSymbols.isStatic(method)
                    && TagNode.isCapitalised(method.getSimpleName().toString())
                    && symbols.trees.isAccessible(scope, method, (DeclaredType)
                            JavaSymbols.ownerOf(method).asType())
                    && fitsHost(method.getReturnType(), "dev.jsx4j.Element");
        }
        return element instanceof TypeElement type
                && type.getKind() == ElementKind.RECORD
                && symbols.trees.isAccessible(scope, type)
                && fitsHost(type.asType(), "dev.jsx4j.Component");
    }

    /** Returns whether a type is a {@code Component} or an {@code Element} of this file's host, or of any host. */
    private boolean fitsHost(TypeMirror type, String wanted) {
        if (type instanceof DeclaredType declared
                && declared.asElement().toString().equals(wanted)) {
            return declared.getTypeArguments().stream()
                    .allMatch(it -> it.getKind() == TypeKind.TYPEVAR
                            || String.valueOf(symbols.types.asElement(it)).equals(host));
        }
        return type.getKind() == TypeKind.DECLARED
                && symbols.types.directSupertypes(type).stream().anyMatch(supertype -> fitsHost(supertype, wanted));
    }
}
