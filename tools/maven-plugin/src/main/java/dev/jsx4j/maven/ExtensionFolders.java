package dev.jsx4j.maven;

import dev.jsx4j.build.FileLists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.model.Resource;
import org.codehaus.plexus.util.DirectoryScanner;

/**
 * The folders in which a project's own extensions lie as they will in its jar, below {@code META-INF/jsx4j}.
 *
 * <p>Most resource folders are laid out so already. One with a {@code targetPath} is not: {@code src/main/schemas/memo.json}
 * may become {@code META-INF/jsx4j/memo.json}. The resources plugin runs too late to be asked, so such files are
 * copied to a folder of their own.
 *
 * @param folders the folders to search
 * @param originals the file that each copy was made from
 */
record ExtensionFolders(List<Path> folders, Map<Path, Path> originals) {
    private static final String EXTENSIONS = "META-INF/jsx4j";

    /**
     * Finds the folders, and brings the copies up to date.
     *
     * @param project the project's folder
     * @param classes the folder that a {@code targetPath} starts from
     * @param copies the folder for the copies
     */
    static ExtensionFolders of(List<Resource> resources, Path project, Path classes, Path copies) throws IOException {
        List<Path> folders = new ArrayList<>();
        Map<Path, Path> originals = new HashMap<>();
        for (Resource resource : resources) {
            Path folder = project.resolve(resource.getDirectory()).normalize();
            Path target = resource.getTargetPath() == null
                    ? classes
                    : classes.resolve(resource.getTargetPath()).normalize();
            if (target.equals(classes)) {
                folders.add(folder);
            } else if (Files.isDirectory(folder)) {
                for (String name : includedFiles(resource, folder)) {
                    if (target.resolve(name).startsWith(classes.resolve(EXTENSIONS))) {
                        originals.put(copies.resolve(classes.relativize(target.resolve(name))), folder.resolve(name));
                    }
                }
            }
        }
        copy(originals, copies);
        if (!originals.isEmpty()) {
            folders.add(copies);
        }
        return new ExtensionFolders(folders.stream().distinct().toList(), originals);
    }

    /** Returns a message with the path of each copy replaced by that of the file which the user edits. */
    String withOriginalPaths(String message) {
        String result = message;
        for (Map.Entry<Path, Path> copy : originals.entrySet()) {
            result = result.replace(copy.getKey().toString(), copy.getValue().toString());
        }
        return result;
    }

    private static String[] includedFiles(Resource resource, Path folder) {
        DirectoryScanner scanner = new DirectoryScanner();
        scanner.setBasedir(folder.toFile());
        if (!resource.getIncludes().isEmpty()) {
            scanner.setIncludes(resource.getIncludes().toArray(String[]::new));
        }
        scanner.setExcludes(resource.getExcludes().toArray(String[]::new));
        scanner.addDefaultExcludes();
        scanner.scan();
        return scanner.getIncludedFiles();
    }

    private static void copy(Map<Path, Path> originals, Path copies) throws IOException {
        for (Path existing : FileLists.below(List.of(copies))) {
            if (!originals.containsKey(existing)) {
                Files.delete(existing);
            }
        }
        for (Map.Entry<Path, Path> copy : originals.entrySet()) {
            if (!Files.exists(copy.getKey()) || Files.mismatch(copy.getValue(), copy.getKey()) >= 0) {
                Files.createDirectories(copy.getKey().getParent());
                Files.copy(copy.getValue(), copy.getKey(), StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }
}
