package dev.jsx4j.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * The folder of hosts that comes with the command line. Its layout is all that the commands know of them:
 *
 * <pre>
 * ID/                   the jars of the host with this id
 * ID/extensions/NAME/   the jars that --extension NAME adds
 * ID/importer/          jars that only the import command loads
 * </pre>
 */
record BundledHosts(Path folder) {
    List<String> ids() throws IOException {
        return namesIn(folder);
    }

    List<String> extensionsOf(String id) throws IOException {
        return namesIn(folder.resolve(id).resolve("extensions"));
    }

    /** Returns the jars of the chosen hosts, or of all if none is chosen, with those of the named extensions. */
    List<Path> jars(List<String> chosenIds, List<String> extensions) throws IOException {
        List<Path> jars = new ArrayList<>();
        Set<String> known = new TreeSet<>();
        Set<String> unused = new TreeSet<>(extensions);
        for (String id : ids()) {
            known.addAll(extensionsOf(id));
            if (chosenIds.isEmpty() || chosenIds.contains(id)) {
                jars.addAll(Classpaths.jarsIn(folder.resolve(id)));
                for (String name : extensionsOf(id)) {
                    if (extensions.contains(name)) {
                        jars.addAll(Classpaths.jarsIn(
                                folder.resolve(id).resolve("extensions").resolve(name)));
                        unused.remove(name);
                    }
                }
            }
        }
        if (!unused.isEmpty()) {
            throw refused(unused.iterator().next(), known);
        }
        return jars;
    }

    List<Path> importerJars(String id) throws IOException {
        return ids().contains(id) ? Classpaths.jarsIn(folder.resolve(id).resolve("importer")) : List.of();
    }

    private static WrongCall refused(String extension, Set<String> known) {
        if (known.contains(extension)) {
            return new WrongCall("the extension '" + extension + "' is for a host that --schema leaves out.");
        }
        String choices = known.isEmpty() ? "" : "The bundled ones are: " + String.join(", ", known) + ". ";
        return WrongCall.unknown(
                "there is no extension '" + extension + "'", extension, known, choices + "Your own needs --classpath.");
    }

    private static List<String> namesIn(Path folder) throws IOException {
        return Classpaths.list(folder).stream()
                .map(entry -> String.valueOf(entry.getFileName()))
                .toList();
    }
}
