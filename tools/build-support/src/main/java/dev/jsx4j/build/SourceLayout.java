package dev.jsx4j.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The templates and Java files of a source set.
 *
 * @param sources in a fixed order
 */
record SourceLayout(List<Path> roots, List<Path> sources) {
    static SourceLayout below(List<Path> sourceRoots) throws IOException {
        List<Path> roots = sourceRoots.stream().map(Path::normalize).toList();
        return new SourceLayout(
                roots,
                FileLists.below(roots).stream()
                        .filter(file -> isTemplate(file) || file.toString().endsWith(".java"))
                        .toList());
    }

    /** Editors keep lock and backup files such as {@code .#Page.jvx} beside the real ones, and those do not count. */
    static boolean isTemplate(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.endsWith(".jvx") && !name.startsWith(".");
    }

    /** Returns a source's name without its folders and its extension. */
    static String stemOf(Path source) {
        String name = String.valueOf(source.getFileName());
        return name.substring(0, name.lastIndexOf('.'));
    }

    List<Path> templates() {
        return sources.stream().filter(SourceLayout::isTemplate).toList();
    }

    /** Returns whether the same folders held some earlier sources, so that no package has come or gone. */
    boolean hasFoldersOf(Set<Path> earlier) {
        return sources.stream()
                .map(Path::getParent)
                .collect(Collectors.toSet())
                .equals(earlier.stream().map(Path::getParent).collect(Collectors.toSet()));
    }

    /**
     * Returns whether each name leads to one source: every checked one is in its package's folder, and no two have a
     * file name or a type in common. Otherwise what javac finds depends on which sources it is given.
     */
    boolean isRegular(Map<Path, CheckedSource> checked) {
        Set<Path> javaPaths = new HashSet<>();
        Set<String> types = new HashSet<>();
        for (Path source : sources) {
            Path root = roots.stream().filter(source::startsWith).findFirst().orElseThrow();
            Path javaPath = root.relativize(source).resolveSibling(stemOf(source) + ".java");
            CheckedSource result = checked.get(source);
            if (result != null
                    && !(root.resolve(javaPath).equals(root.resolve(result.javaPath()))
                            && result.exports().typeNames().stream().allMatch(types::add))) {
                return false;
            } else if (!javaPaths.add(javaPath) && !stemOf(source).endsWith("-info")) {
                return false;
            }
        }
        return true;
    }
}
