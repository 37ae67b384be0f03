package dev.jsx4j.lsp.analysis;

import dev.jsx4j.compiler.syntax.Header;
import dev.jsx4j.lsp.text.EditorDocument;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.eclipse.lsp4j.TextEdit;

/** Finds the types that a template could import, in its project, its libraries and the JDK, and writes the imports. */
public final class TypeImports {
    /** Each candidate costs a class file or a source to be read. */
    private static final int MAX_CANDIDATES = 60;

    private TypeImports() {}

    /** Returns the public types whose simple names are wanted: short names first, then the project's own and the common. */
    public static List<TypeElement> candidates(Analysis analysis, Predicate<String> wanted) {
        List<String> own = analysis.sources().named(wanted).stream()
                .filter(known -> !known.packageName().isEmpty())
                .map(known -> known.packageName() + "." + known.source().baseName())
                .toList();
        Comparator<String> likeliestFirst = Comparator.comparingInt(
                        (String name) -> simpleName(name).length())
                .thenComparing(name -> !own.contains(name))
                .thenComparing(name -> !name.matches("(java\\.(util|time)|dev\\.jsx4j)\\..*"))
                .thenComparing(Comparator.naturalOrder());
        return Stream.concat(
                        own.stream(), analysis.project().libraryTypes().filter(name -> wanted.test(simpleName(name))))
                .distinct()
                .sorted(likeliestFirst)
                .limit(MAX_CANDIDATES)
                .flatMap(name -> analysis.symbols().map(symbols -> symbols.elements.getTypeElement(name)).stream())
                .filter(type -> isPublic(type) && JavaSymbols.isWritable(type))
                .toList();
    }

    /** Returns the edit that adds an import: in order among those of its kind, and static ones before the others. */
    public static TextEdit edit(EditorDocument document, String name, boolean isStatic) {
        String text = document.source().text();
        Header header = Header.of(text);
        String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
        String statement = (isStatic ? "import static " : "import ") + name + ";";
        int at = header.packageEnd();
        String inserted = at == 0 ? statement + lineEnd + lineEnd : lineEnd + lineEnd + statement;
        for (Header.Import each : header.imports()) {
            if (each.isStatic() == isStatic && each.name().compareTo(name) > 0) {
                at = text.lastIndexOf("import", each.start() - 1);
                inserted = statement + lineEnd;
                break;
            } else if (each.isStatic() || !isStatic) {
                at = text.indexOf(';', each.start()) + 1;
                inserted = (each.isStatic() == isStatic ? lineEnd : lineEnd + lineEnd) + statement;
            }
        }
        return new TextEdit(document.range(at, at), inserted);
    }

    private static boolean isPublic(Element type) {
        return type.getModifiers().contains(Modifier.PUBLIC)
                && (!(type.getEnclosingElement() instanceof TypeElement outer) || isPublic(outer));
    }

    private static String simpleName(String qualified) {
        return qualified.substring(qualified.lastIndexOf('.') + 1);
    }
}
