package dev.jsx4j.lsp.project;

import dev.jsx4j.compiler.source.SourceFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * The classes that a build with annotation processors has made. Processors do not run in the editor, so the members
 * that Lombok adds to a class, and the types that others generate, are read from these.
 *
 * @param folders none if the project has no processor
 */
record ProcessedClasses(List<Path> folders) {
    /**
     * Returns whether a Java file uses Lombok and has not been edited since its class was made.
     *
     * @param consulted gets the files on which the answer rests
     */
    boolean standsInFor(Path file, SourceCache disk, Set<Path> consulted) {
        if (folders.isEmpty() || SourceFolders.isTemplate(file)) {
            return false;
        }
        KnownSource known = disk.read(file);
        if (!usesLombok(known.source()) || !known.packageName().matches("[\\p{L}\\d_$.]*")) {
            return false;
        }
        List<Path> classes = folders.stream()
                .map(folder -> folder.resolve(known.packageName().replace('.', '/'))
                        .resolve(SourceFolders.baseName(file) + ".class"))
                .toList();
        consulted.add(file);
        consulted.addAll(classes);
        return classes.stream()
                .anyMatch(made -> made.toFile().lastModified() >= file.toFile().lastModified());
    }

    /** Returns whether a source, which javac has read in place of its class, may lack members or refer to lacking types. */
    boolean mayAddTo(SourceFile source) {
        return !folders.isEmpty() && (usesLombok(source) || folders.stream().noneMatch(Files::isDirectory));
    }

    private static boolean usesLombok(SourceFile source) {
        return source.text().contains("lombok.");
    }
}
