package dev.jsx4j.lsp.outline;

import dev.jsx4j.compiler.syntax.Header;
import dev.jsx4j.compiler.syntax.TagNode;
import dev.jsx4j.lsp.text.Declaration;
import dev.jsx4j.lsp.text.DeclarationReader;
import dev.jsx4j.lsp.text.EditorDocument;
import dev.jsx4j.lsp.text.SyntaxWalk;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;

/** A template's types, their members, and the tags in those. */
public final class DocumentOutline {
    private final EditorDocument document;
    private final List<TagNode> markup;

    private DocumentOutline(EditorDocument document) {
        this.document = document;
        this.markup = SyntaxWalk.parse(document.source()).code().markup();
    }

    /** Returns the outline as a tree. */
    public static List<DocumentSymbol> nested(EditorDocument document) {
        return DeclarationReader.read(document.source()).stream()
                .map(new DocumentOutline(document)::symbolOf)
                .toList();
    }

    /** Returns the types and members whose names have the letters of a query, in its order and in either case. */
    public static List<SymbolInformation> matching(String query, EditorDocument document, List<Declaration> types) {
        List<SymbolInformation> found = new ArrayList<>();
        addMatching(
                query.toLowerCase(Locale.ROOT),
                document,
                types,
                Header.of(document.source().text()).packageName(),
                found);
        return found;
    }

    @SuppressWarnings("deprecation") // Its successor is only for editors that ask for it, and gives us nothing more.
    private static void addMatching(
            String query,
            EditorDocument document,
            List<Declaration> declarations,
            String container,
            List<SymbolInformation> found) {
        for (Declaration each : declarations) {
            if (hasInOrder(each.name().toLowerCase(Locale.ROOT), query)) {
                Range name = document.range(
                        each.nameStart(), each.nameStart() + each.name().length());
                found.add(new SymbolInformation(
                        each.name(), kindOf(each), new Location(document.uri(), name), container));
            }
            addMatching(query, document, each.members(), each.name(), found);
        }
    }

    private static boolean hasInOrder(String name, String letters) {
        int next = 0;
        for (int i = 0; i < name.length() && next < letters.length(); i++) {
            next += name.charAt(i) == letters.charAt(next) ? 1 : 0;
        }
        return next == letters.length();
    }

    private DocumentSymbol symbolOf(Declaration declaration) {
        List<DocumentSymbol> children = declaration.isType()
                ? declaration.members().stream().map(this::symbolOf).toList()
                : symbolsOf(markup.stream()
                        .filter(tag -> tag.start() >= declaration.start() && tag.start() < declaration.end())
                        .toList());
        int end = markup.stream()
                .filter(tag -> tag.start() < declaration.end())
                .mapToInt(TagNode::end)
                .reduce(declaration.end(), Math::max);
        return new DocumentSymbol(
                declaration.name(),
                kindOf(declaration),
                document.range(declaration.start(), end),
                document.range(
                        declaration.nameStart(),
                        Math.min(declaration.nameStart() + declaration.name().length(), end)),
                declaration.signature(),
                children);
    }

    private List<DocumentSymbol> symbolsOf(List<TagNode> tags) {
        List<DocumentSymbol> symbols = new ArrayList<>();
        for (TagNode tag : tags) {
            List<DocumentSymbol> inner = symbolsOf(SyntaxWalk.tagsDirectlyIn(tag));
            if (tag.isFragment()) {
                symbols.addAll(inner);
            } else {
                symbols.add(new DocumentSymbol(
                        "<" + tag.name() + ">",
                        tag.isComponent() ? SymbolKind.Class : SymbolKind.Field,
                        document.range(tag.start(), tag.end()),
                        document.range(
                                tag.nameStart(), tag.nameStart() + tag.name().length()),
                        "",
                        inner));
            }
        }
        return symbols;
    }

    /** Uses only the kinds that every editor knows. */
    private static SymbolKind kindOf(Declaration declaration) {
        return switch (declaration.kind()) {
            case METHOD -> SymbolKind.Method;
            case CONSTRUCTOR -> SymbolKind.Constructor;
            case FIELD -> SymbolKind.Field;
            case RECORD_COMPONENT -> SymbolKind.Property;
            case ENUM -> SymbolKind.Enum;
            case INTERFACE, ANNOTATION_TYPE -> SymbolKind.Interface;
            default -> SymbolKind.Class;
        };
    }
}
