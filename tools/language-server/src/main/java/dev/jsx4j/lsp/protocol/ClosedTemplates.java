package dev.jsx4j.lsp.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.lsp.project.FileStamps;
import dev.jsx4j.lsp.project.SourceFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Watches the sources in the workspace's folders, and tells which templates a change on the disk may have broken or
 * mended. Only the worker uses it.
 */
final class ClosedTemplates {
    private static final Pattern TYPE_NAME = Pattern.compile("(?<![\\p{L}\\d_$])\\p{Lu}[\\p{L}\\d_$]*");

    /** A source as it was last read, with the words in it that may name types. */
    private record Seen(FileStamps stamp, Set<String> names) {}

    private final Map<Path, Seen> seen = new HashMap<>();
    private final Set<Path> due = new LinkedHashSet<>();

    /** Looks at the disk, and returns the templates that are gone. */
    List<Path> scan(List<Path> folders) {
        Set<Path> present = new LinkedHashSet<>();
        folders.forEach(folder -> present.addAll(SourceFolders.below(folder)));
        List<Path> gone =
                seen.keySet().stream().filter(file -> !present.contains(file)).toList();
        gone.forEach(seen::remove);
        List<Path> changed = new ArrayList<>(gone);
        for (Path file : present) {
            Seen before = seen.get(file);
            if (before == null || !before.stamp().areCurrent()) {
                seen.put(file, read(file));
                changed.add(file);
            }
        }
        markWithUsers(changed);
        due.retainAll(present);
        return gone.stream().filter(SourceFolders::isTemplate).toList();
    }

    /** Makes files due, and then all that name them, directly or through others. */
    void markWithUsers(Collection<Path> files) {
        Set<Path> reached = new LinkedHashSet<>(files);
        for (Collection<Path> last = files; !last.isEmpty(); ) {
            Set<String> names = last.stream().map(SourceFolders::baseName).collect(Collectors.toSet());
            last = seen.entrySet().stream()
                    .filter(entry -> !reached.contains(entry.getKey())
                            && entry.getValue().names().stream().anyMatch(names::contains))
                    .map(Map.Entry::getKey)
                    .toList();
            reached.addAll(last);
        }
        reached.forEach(this::mark);
    }

    void mark(Path file) {
        if (SourceFolders.isTemplate(file) && seen.containsKey(file)) {
            due.add(file);
        }
    }

    /** Returns the template to check next. It stays due until it is {@link #done}. */
    Optional<Path> next() {
        return due.stream().findFirst();
    }

    void done(Path file) {
        due.remove(file);
    }

    private static Seen read(Path file) {
        Instant started = Instant.now();
        String text;
        try {
            text = new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            // If it is a template, checking it will say what is wrong.
            text = "";
        }
        Set<String> names = TYPE_NAME
                .matcher(text)
                .results()
                .map(name -> name.group().intern())
                .collect(Collectors.toUnmodifiableSet());
        return new Seen(FileStamps.ofFilesReadSince(started, List.of(file)), names);
    }
}
