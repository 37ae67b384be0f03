package dev.jsx4j.lsp.project;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Lists templates and Java files. What cannot be read is passed over, as are hidden folders and a build's output. */
public final class SourceFolders {
    /** A workspace may be any folder, even a whole disk, so a search stops after so many entries. */
    private static final int MAX_ENTRIES = 200_000;

    private SourceFolders() {}

    /** Returns the sources directly in a folder. */
    public static List<Path> in(Path folder) {
        return list(folder, 1);
    }

    /** Returns the sources in a folder and all its subfolders. */
    public static List<Path> below(Path folder) {
        return list(folder, Integer.MAX_VALUE);
    }

    public static boolean isTemplate(Path file) {
        return file.toString().endsWith(".jvx");
    }

    /** Returns {@code Page} for {@code shop/Page.jvx}. */
    public static String baseName(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.substring(0, Math.max(name.lastIndexOf('.'), 0));
    }

    private static List<Path> list(Path top, int depth) {
        List<Path> sources = new ArrayList<>();
        try {
            Files.walkFileTree(top, Set.of(FileVisitOption.FOLLOW_LINKS), depth, new SimpleFileVisitor<>() {
                private int entries;

                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                    boolean isPassedOver =
                            isHidden(folder) || folder.endsWith("node_modules") || BuildTool.isOutput(folder);
                    return isPassedOver && !folder.equals(top)
                            ? FileVisitResult.SKIP_SUBTREE
                            : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if ((isTemplate(file) || file.toString().endsWith(".java"))
                            && attributes.isRegularFile()
                            && !isHidden(file)) {
                        sources.add(file);
                    }
                    return ++entries < MAX_ENTRIES ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException failure) {
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            // The folder changed while it was read. The next search sees its new state.
        }
        Collections.sort(sources);
        return sources;
    }

    private static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).startsWith(".");
    }
}
