package dev.jsx4j.lsp.completion;

import com.sun.source.tree.Scope;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.compiler.syntax.Header;
import dev.jsx4j.lsp.analysis.Analysis;
import dev.jsx4j.lsp.analysis.Documentation;
import dev.jsx4j.lsp.analysis.JavaSymbols;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.TextEdit;

/** Offers the components of a file's host: those in scope, and with an import those of the project's other templates. */
final class ComponentCompletions {
    private static final String EXTENSION = ".jvx";

    private final Analysis analysis;
    private final JavaSymbols symbols;
    private final Scope scope;
    private final String host;
    private final CompletionOffers offers;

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

    private void offer(String typed) {
        List<TypeElement> visible = ElementFilter.typesIn(symbols.visibleIn(scope));
        Set<String> taken = new HashSet<>();
        for (TypeElement type : visible) {
            if (taken.add(type.getSimpleName().toString()) && isComponent(type)) {
                add(type.getSimpleName().toString(), type);
            }
        }
        for (TypeElement outer : visible) {
            for (TypeElement nested : ElementFilter.typesIn(outer.getEnclosedElements())) {
                if (!visible.contains(nested) && isComponent(nested)) {
                    add(outer.getSimpleName() + "." + nested.getSimpleName(), nested);
                }
            }
        }
        if (!typed.isEmpty() && Character.isUpperCase(typed.charAt(0))) {
            for (String name : templatesStartingWith(typed.charAt(0))) {
                TypeElement type = symbols.elements.getTypeElement(name);
                if (type != null
                        && isComponent(type)
                        && taken.add(type.getSimpleName().toString())) {
                    add(type.getSimpleName().toString(), type).setAdditionalTextEdits(List.of(importOf(name)));
                }
            }
        }
    }

    private CompletionItem add(String name, TypeElement type) {
        return offers.add(
                name, CompletionItemKind.Class, name, Documentation.of(type, type.asType(), symbols.elements));
    }

    private boolean isComponent(TypeElement type) {
        return type.getKind() == ElementKind.RECORD
                && symbols.trees.isAccessible(scope, type)
                && fitsHost(type.asType());
    }

    private boolean fitsHost(TypeMirror type) {
        if (type instanceof DeclaredType declared
                && declared.asElement().toString().equals("dev.jsx4j.Component")) {
            return declared.getTypeArguments().stream()
                    .allMatch(it -> it.getKind() == TypeKind.TYPEVAR
                            || String.valueOf(symbols.types.asElement(it)).equals(host));
        }
        return symbols.types.directSupertypes(type).stream().anyMatch(this::fitsHost);
    }

    /** Returns qualified names. It searches only below this file's first package, since a root may be any folder. */
    private List<String> templatesStartingWith(char letter) {
        String top = Header.of(analysis.text()).packageName().replaceFirst("\\..*", "");
        List<String> names = new ArrayList<>();
        for (Path root :
                top.matches("\\w+") ? analysis.project().rootsOf(analysis.file().source()) : Set.<Path>of()) {
            try (Stream<Path> files = Files.walk(root.resolve(top))) {
                files.filter(file -> String.valueOf(file.getFileName()).charAt(0) == letter)
                        .map(file -> root.relativize(file)
                                .toString()
                                .replace(root.getFileSystem().getSeparator(), "."))
                        .filter(name -> name.endsWith(EXTENSION))
                        .map(name -> name.substring(0, name.length() - EXTENSION.length()))
                        .filter(SourceVersion::isName)
                        .sorted()
                        .forEach(names::add);
            } catch (IOException | UncheckedIOException e) {
                // A root need not have this package, and what cannot be read cannot be offered.
            }
        }
        return names;
    }

    /** Puts the import before the first that sorts after it, else after the last, else after the package. */
    private TextEdit importOf(String name) {
        SourceFile source = analysis.document().source();
        Header header = Header.of(source.text());
        String lineEnd = source.text().contains("\r\n") ? "\r\n" : "\n";
        int at = header.packageEnd();
        String statement = lineEnd + lineEnd + "import " + name + ";";
        for (Header.Import each : header.imports()) {
            if (!each.isStatic() && each.name().compareTo(name) > 0) {
                at = source.text().lastIndexOf("import", each.start() - 1);
                statement = "import " + name + ";" + lineEnd;
                break;
            }
            at = source.text().indexOf(';', each.start()) + 1;
            statement = lineEnd + "import " + name + ";";
        }
        return new TextEdit(analysis.document().range(at, at), statement);
    }
}
