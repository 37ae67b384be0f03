package dev.jsx4j.integration.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.integration.Folders;
import dev.jsx4j.integration.Run;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Follows the links of every Markdown file. Those that leave the project are not fetched. */
class LinksTest {
    private static final Map<Path, Page> PAGES = new HashMap<>();
    private static final Map<Path, Set<String>> ANCHORS = new HashMap<>();

    @BeforeAll
    static void readPages() throws IOException {
        for (Page page : Page.all()) {
            PAGES.put(page.file(), page);
            ANCHORS.put(page.file(), page.anchors());
        }
    }

    @ParameterizedTest
    @MethodSource("dev.jsx4j.integration.docs.Page#all")
    void everyLinkAndPictureHasItsTarget(Page page) {
        assertThat(localLinks(page))
                .as("The broken links of %s", page)
                .filteredOn(link -> !hasTarget(page, link))
                .isEmpty();
    }

    @Test
    void theReadmeLeadsToEveryPageAndPictureOfTheManual() throws IOException {
        Set<Path> reached = new HashSet<>();
        visit(Run.ROOT.resolve("README.md"), reached);

        assertThat(Folders.filesBelow(Run.ROOT.resolve("docs")))
                .isNotEmpty()
                .filteredOn(file -> !reached.contains(file))
                .isEmpty();
    }

    private static void visit(Path file, Set<Path> reached) {
        Page page = PAGES.get(file);
        if (reached.add(file) && page != null) {
            for (URI link : localLinks(page)) {
                visit(target(page, link), reached);
            }
        }
    }

    private static boolean hasTarget(Page page, URI link) {
        Path target = target(page, link);
        if (link.getFragment() == null) {
            return target.startsWith(Run.ROOT) && Files.exists(target);
        }
        return ANCHORS.getOrDefault(target, Set.of()).contains(link.getFragment());
    }

    private static List<URI> localLinks(Page page) {
        return page.links().stream()
                .map(URI::create)
                .filter(link -> !link.isAbsolute())
                .toList();
    }

    private static Path target(Page page, URI link) {
        return link.getPath().isEmpty()
                ? page.file()
                : page.file().resolveSibling(link.getPath()).normalize();
    }
}
