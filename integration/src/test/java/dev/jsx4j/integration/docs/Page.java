package dev.jsx4j.integration.docs;

import dev.jsx4j.integration.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** A Markdown file of the project. */
record Page(Path file, Node document) {
    private static final Set<String> NOT_OURS = Set.of(".git", "target", "node_modules");
    private static final Parser PARSER = Parser.builder()
            .extensions(List.of(TablesExtension.create()))
            .includeSourceSpans(IncludeSourceSpans.BLOCKS)
            .build();

    static Page read(String path) throws IOException {
        Path file = Run.ROOT.resolve(path);
        return new Page(file, PARSER.parse(Files.readString(file)));
    }

    static List<Page> all() throws IOException {
        return below(Run.ROOT);
    }

    private static List<Page> below(Path folder) throws IOException {
        List<Page> pages = new ArrayList<>();
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.sorted().toList()) {
                String name = entry.getFileName().toString();
                if (name.endsWith(".md")) {
                    pages.add(read(entry.toString()));
                } else if (Files.isDirectory(entry) && !NOT_OURS.contains(name)) {
                    pages.addAll(below(entry));
                }
            }
        }
        return pages;
    }

    List<Fence> fences() {
        return find(document, FencedCodeBlock.class)
                .map(block ->
                        Fence.of(block.getSourceSpans().get(0).getLineIndex() + 1, block.getInfo(), block.getLiteral()))
                .toList();
    }

    /** Returns whether the page writes a host. Its files can then be compiled only by following the page. */
    boolean makesHost() {
        return fences().stream().anyMatch(fence -> fence.body().contains("$ jsx4j new-host "));
    }

    /** Returns the targets of the links and pictures, as they are written. */
    List<String> links() {
        return Stream.concat(
                        find(document, Link.class).map(Link::getDestination),
                        find(document, Image.class).map(Image::getDestination))
                .toList();
    }

    /** Returns the names that GitHub gives the headings. */
    Set<String> anchors() {
        Set<String> anchors = new HashSet<>();
        for (Heading heading : find(document, Heading.class).toList()) {
            String name = textOf(heading)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N} _-]", "")
                    .replace(' ', '-');
            String anchor = name;
            for (int repeat = 1; !anchors.add(anchor); repeat++) {
                anchor = name + "-" + repeat;
            }
        }
        return anchors;
    }

    @Override
    public String toString() {
        return Run.ROOT.relativize(file).toString();
    }

    private static String textOf(Heading heading) {
        return find(heading, Node.class)
                .map(node -> node instanceof Text text
                        ? text.getLiteral()
                        : node instanceof Code code ? code.getLiteral() : "")
                .collect(Collectors.joining());
    }

    private static <N extends Node> Stream<N> find(Node node, Class<N> type) {
        Stream<N> inside = Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext)
                .flatMap(child -> find(child, type));
        return type.isInstance(node) ? Stream.concat(Stream.of(type.cast(node)), inside) : inside;
    }
}
