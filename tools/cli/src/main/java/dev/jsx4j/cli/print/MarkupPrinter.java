package dev.jsx4j.cli.print;

import dev.jsx4j.spi.Factory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lays out markup from the leaves up. What is too much for one Java method is set aside in parts. */
final class MarkupPrinter implements Factory<MarkupPrinter.Printed> {
    private static final int MOST_HOLES = 200;
    private static final int MOST_DEPTH = 16;

    /** An element or a run of text. */
    record Printed(List<Block> blocks, boolean isText) {}

    private final String name;
    private final AttributePrinter attributePrinter;
    private final Map<String, Block> parts = new LinkedHashMap<>();

    MarkupPrinter(String name, AttributePrinter attributePrinter) {
        this.name = name;
        this.attributePrinter = attributePrinter;
    }

    /** Returns the markup of the components that the printed markup uses, by name. */
    Map<String, Block> parts() {
        return parts;
    }

    /** Returns one expression for top-level content. */
    Block root(List<Printed> content) {
        return content.size() == 1 && !content.get(0).isText()
                ? content.get(0).blocks().get(0)
                : create("", Map.of(), content).blocks().get(0);
    }

    @Override
    public Printed text(String text) {
        return new Printed(TextSpelling.content(text), true);
    }

    @Override
    public Printed create(String tag, Map<String, Object> attributes, List<Printed> children) {
        List<Block> settings = new ArrayList<>();
        attributes.forEach((attribute, value) -> settings.add(attributePrinter.print(attribute, value)));
        List<Block> content =
                children.stream().flatMap(child -> child.blocks().stream()).toList();
        while (holes(content) > MOST_HOLES || depth(content) >= MOST_DEPTH) {
            content = inParts(content);
        }
        return new Printed(
                List.of(element(tag, settings, content, children.stream().anyMatch(Printed::isText))), false);
    }

    private List<Block> inParts(List<Block> content) {
        List<Block> uses = new ArrayList<>();
        int start = 0;
        int holes = 0;
        for (int i = 0; i < content.size(); i++) {
            holes += content.get(i).holes();
            if (holes >= MOST_HOLES || i == content.size() - 1) {
                String part = name + "Part" + (parts.size() + 1);
                parts.put(part, element("", List.of(), content.subList(start, i + 1), false));
                uses.add(Block.line("<" + part + "/>", 1));
                start = i + 1;
                holes = 0;
            }
        }
        return uses;
    }

    private static Block element(String tag, List<Block> settings, List<Block> content, boolean hasText) {
        boolean selfClosing = content.isEmpty() && !tag.isEmpty();
        String bracket = selfClosing ? "/>" : ">";
        String close = selfClosing ? "" : "</" + tag + ">";
        String attributes = onOneLine(settings, " ");
        String open = attributes == null ? null : "<" + tag + attributes + bracket;
        String inner = onOneLine(content, "");
        String whole = open == null || inner == null ? null : open + inner + close;
        String inline = whole != null && whole.length() <= Block.WIDTH ? whole : null;
        int holes = holes(settings) + holes(content);
        if (inline != null && (hasText || content.isEmpty())) {
            return Block.line(inline, holes);
        }
        List<String> lines = new ArrayList<>();
        if (open != null) {
            lines.add(open);
        } else {
            lines.add("<" + tag);
            settings.forEach(setting -> lines.addAll(Block.indented(setting.lines())));
            lines.add(bracket);
        }
        content.forEach(child -> lines.addAll(Block.indented(child.lines())));
        if (!selfClosing) {
            lines.add(close);
        }
        return new Block(lines, inline, holes, depth(content) + 1);
    }

    private static @Nullable String onOneLine(List<Block> blocks, String separator) {
        StringBuilder line = new StringBuilder();
        for (Block block : blocks) {
            if (block.inline() == null) {
                return null;
            }
            line.append(separator).append(block.inline());
            if (blocks.size() > 1 && line.length() > Block.WIDTH) {
                return null;
            }
        }
        return line.toString();
    }

    private static int holes(List<Block> blocks) {
        return blocks.stream().mapToInt(Block::holes).sum();
    }

    private static int depth(List<Block> blocks) {
        return blocks.stream().mapToInt(Block::depth).max().orElse(0);
    }
}
