package dev.jsx4j.compiler.nesting;

import dev.jsx4j.compiler.summary.FileSummaries;
import dev.jsx4j.compiler.summary.Summary;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The summaries of a compilation: those of its sources, and those that it finds in jars. */
public final class SummaryIndex {
    private record Entry(String host, Summary summary) {}

    private final Function<String, Optional<FileSummaries>> classpath;
    private final Map<String, Entry> entries = new HashMap<>();
    private final Set<String> carriersAsked = new HashSet<>();

    /**
     * Makes an empty index.
     *
     * @param classpath gives the summaries that the class of some name carries
     */
    public SummaryIndex(Function<String, Optional<FileSummaries>> classpath) {
        this.classpath = classpath;
    }

    /** Adds a file's summaries. Of two with one key, the first stays. */
    public void add(FileSummaries file) {
        file.byKey().forEach((key, summary) -> entries.putIfAbsent(key, new Entry(file.host(), summary)));
    }

    /** Returns a source's summary, or {@code null} if it has none or is written for another host. */
    @Nullable
    Summary find(String key, String host) {
        if (!key.isEmpty() && !entries.containsKey(key) && carriersAsked.add(FileSummaries.carrierOf(key))) {
            classpath.apply(FileSummaries.carrierOf(key)).ifPresent(this::add);
        }
        Entry entry = entries.get(key);
        return entry != null && (entry.host().isEmpty() || entry.host().equals(host)) ? entry.summary() : null;
    }
}
