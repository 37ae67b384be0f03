package dev.jsx4j.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the files that arguments name, each once and in a fixed order. */
final class InputFinder {
    /**
     * A file to read.
     *
     * @param named whether an argument names it, rather than a folder above it
     */
    record Found(InputFile input, boolean named) {}

    private final Set<String> extensions;
    private final Set<Path> seen = new HashSet<>();
    private final List<Found> found = new ArrayList<>();

    private InputFinder(Set<String> extensions) {
        this.extensions = extensions;
    }

    /** Returns the named files, then those in the named folders that have one of the extensions. */
    static List<Found> find(List<Path> arguments, Set<String> extensions, Terminal terminal) throws IOException {
        InputFinder finder = new InputFinder(extensions);
        List<Path> folders = new ArrayList<>();
        for (Path argument : arguments) {
            if (!InputFile.isDash(argument) && Files.isDirectory(argument)) {
                folders.add(argument);
            } else if (finder.isNew(argument)) {
                finder.found.add(new Found(InputFile.of(argument, terminal), true));
            }
        }
        for (Path folder : folders) {
            finder.search(folder);
        }
        if (finder.found.isEmpty()) {
            terminal.message("no file was found in "
                    + String.join(" or ", folders.stream().map(Path::toString).toList()) + ".");
        }
        return finder.found;
    }

    private void search(Path folder) throws IOException {
        if (!isNew(folder)) {
            return;
        } else if (!Files.isReadable(folder)) {
            found.add(new Found(InputFile.file(folder), true));
            return;
        }
        for (Path entry : Classpaths.list(folder)) {
            if (isPassedOver(entry)) {
                continue;
            }
            if (Files.isDirectory(entry)) {
                search(entry);
            } else if (extensions.contains(InputFile.extensionOf(entry)) && isNew(entry)) {
                found.add(new Found(InputFile.file(entry), false));
            }
        }
    }

    /** Returns whether a search skips this entry: it is hidden, as an editor's drafts are, or a build made it. */
    private static boolean isPassedOver(Path entry) {
        String name = String.valueOf(entry.getFileName());
        return name.startsWith(".")
                || name.equals("node_modules")
                || (name.equals("target") && Files.exists(entry.resolveSibling("pom.xml")));
    }

    private boolean isNew(Path path) {
        try {
            return seen.add(path.toRealPath());
        } catch (IOException e) {
            // The file is missing or unreadable, which is reported when it is read.
            return seen.add(path);
        }
    }
}
