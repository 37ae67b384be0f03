package dev.jsx4j.cli.print;

import dev.jsx4j.spi.Factory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Prints a checked element from the leaves up. Content that is too much for one Java method, or too deep to read, is set
 * aside as a part: a nested component such as {@code <ImportedPart1/>}.
 */
final class MarkupPrinter implements Factory<List<PrintedMarkup>> {
    private static final int MOST_HOLES = 200;
    private static final int MOST_DEPTH = 16;

    private final String name;
    private final AttributePrinter attributePrinter;
    private final Map<String, PrintedMarkup> parts = new LinkedHashMap<>();

    MarkupPrinter(String name, AttributePrinter attributePrinter) {
        this.name = name;
        this.attributePrinter = attributePrinter;
    }

    /** Returns the markup of each part, by its name. */
    Map<String, PrintedMarkup> parts() {
        return parts;
    }

    /** Returns one expression: the only element, or else a fragment around the content. */
    PrintedMarkup root(List<List<PrintedMarkup>> content) {
        boolean isOneElement = content.size() == 1 && content.get(0).get(0).depth() > 0;
        return (isOneElement ? content.get(0) : create("", Map.of(), content)).get(0);
    }

    @Override
    public List<PrintedMarkup> text(String text) {
        return TextSpelling.content(text);
    }

    @Override
    public List<PrintedMarkup> create(String tag, Map<String, Object> attributes, List<List<PrintedMarkup>> children) {
        List<PrintedMarkup> content = children.stream().flatMap(List::stream).toList();
        PrintedMarkup whole = PrintedMarkup.joined(content);
        while (whole.holes() > MOST_HOLES || whole.depth() >= MOST_DEPTH) {
            content = inParts(content);
            whole = PrintedMarkup.joined(content);
        }
        return List.of(PrintedMarkup.element(tag, attributePrinter.print(attributes), whole));
    }

    private List<PrintedMarkup> inParts(List<PrintedMarkup> content) {
        List<PrintedMarkup> uses = new ArrayList<>();
        int start = 0;
        int holes = 0;
        for (int i = 0; i < content.size(); i++) {
            holes += content.get(i).holes();
            if (holes >= MOST_HOLES || i == content.size() - 1) {
                String part = name + "Part" + (parts.size() + 1);
                parts.put(part, PrintedMarkup.fragment(content.subList(start, i + 1)));
                uses.add(PrintedMarkup.of("<" + part + "/>", 1));
                start = i + 1;
                holes = 0;
            }
        }
        return uses;
    }
}
