package dev.jsx4j.lsp.project;

import dev.jsx4j.compiler.source.SourceFile;
import java.lang.ref.SoftReference;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a file again only when it has changed, or when the JVM has needed the memory. */
final class SourceCache {
    private record Entry(FileStamps stamp, SoftReference<KnownSource> source) {}

    private final Charset encoding;
    private final Map<Path, Entry> entries = new HashMap<>();

    SourceCache(Charset encoding) {
        this.encoding = encoding;
    }

    KnownSource read(Path file) {
        Entry entry = entries.get(file);
        KnownSource known =
                entry != null && entry.stamp().areCurrent() ? entry.source().get() : null;
        if (known == null) {
            Instant started = Instant.now();
            known = new KnownSource(SourceFile.read(file, encoding));
            entries.put(
                    file, new Entry(FileStamps.ofFilesReadSince(started, List.of(file)), new SoftReference<>(known)));
        }
        return known;
    }
}
