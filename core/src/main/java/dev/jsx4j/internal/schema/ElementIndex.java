package dev.jsx4j.internal.schema;

import dev.jsx4j.internal.content.ContentModel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a schema's elements by tag and by selector. It reads only each element's tag and categories at first, and the
 * rest when the element is asked for.
 */
final class ElementIndex {
    private final SchemaModel schema;

    /** The declaration of the element with symbol 1 comes first. */
    private final List<FileOutline.Element> declarations;

    private final @Nullable ElementModel[] made;
    private final Map<String, Integer> symbolOfId = new HashMap<>();
    private final Map<String, List<Integer>> symbolsOfTag = new LinkedHashMap<>();
    private final List<Integer> symbolsWithTagPattern = new ArrayList<>();
    private final Map<String, BitSet> symbolsOfCategory = new HashMap<>();

    /** Made on first use. A race only makes it twice. */
    private volatile @Nullable List<ElementModel> all;

    ElementIndex(SchemaModel schema, Declarations declared) {
        this.schema = schema;
        this.declarations = List.copyOf(declared.elements.values());
        this.made = new ElementModel[declarations.size()];
        symbolOfId.put(ContentModel.TEXT, SchemaModel.TEXT_SYMBOL);
        for (int symbol = 1; symbol <= declarations.size(); symbol++) {
            add(declarations.get(symbol - 1), symbol, declared);
        }
    }

    int size() {
        return declarations.size();
    }

    List<ElementModel> all() {
        List<ElementModel> known = all;
        if (known == null) {
            all = known =
                    IntStream.rangeClosed(1, size()).mapToObj(this::element).toList();
        }
        return known;
    }

    Set<String> tags() {
        return Collections.unmodifiableSet(symbolsOfTag.keySet());
    }

    /** Returns the elements that have exactly this tag, in order. */
    List<ElementModel> withTag(String tag) {
        return elements(symbolsOfTag.getOrDefault(tag, List.of()));
    }

    List<ElementModel> withTagPattern() {
        return elements(symbolsWithTagPattern);
    }

    /** Returns the symbols that a selector matches. Do not change them. */
    BitSet symbols(String selector) {
        BitSet symbols = selector.startsWith("@") ? symbolsOfCategory.get(selector.substring(1)) : null;
        if (symbols == null) {
            symbols = new BitSet();
            Integer only = symbolOfId.get(selector);
            if (only != null) {
                symbols.set(only);
            }
        }
        return symbols;
    }

    private void add(FileOutline.Element element, Integer symbol, Declarations declared) {
        Cursor declaration = element.declaration();
        symbolOfId.put(declaration.key(), symbol);
        for (String category : declared.categoriesOf(declaration, element.categories())) {
            BitSet members = symbolsOfCategory.get(category);
            if (members == null) {
                members = new BitSet(size() + 1);
                symbolsOfCategory.put(category, members);
            }
            members.set(symbol);
        }
        String tag = element.tag();
        List<Integer> namesakes = tag == null ? symbolsWithTagPattern : symbolsOfTag.get(tag);
        if (namesakes == null) {
            namesakes = new ArrayList<>(1);
            symbolsOfTag.put(tag, namesakes);
        }
        namesakes.add(symbol);
    }

    private List<ElementModel> elements(List<Integer> symbols) {
        List<ElementModel> elements = new ArrayList<>(symbols.size());
        for (int symbol : symbols) {
            elements.add(element(symbol));
        }
        return elements;
    }

    /** Elements are compared by identity, so none may be made twice. */
    private synchronized ElementModel element(int symbol) {
        ElementModel element = made[symbol - 1];
        if (element == null) {
            element = new ElementModel(schema, declarations.get(symbol - 1).declaration(), symbol);
            made[symbol - 1] = element;
        }
        return element;
    }
}
