package dev.jsx4j.build;

import dev.jsx4j.compiler.result.Exports;
import dev.jsx4j.compiler.source.SourceFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the sources that a change to some types can affect. A source learns of another only by naming one of its
 * top-level types, or through the exports of a third that does. So this goes by the words in the text: that may find
 * too many, as when a name stands in a comment, but also those that a new type of that name would now mean.
 */
final class Dependents {
    private static final Pattern UNICODE_ESCAPE = Pattern.compile("\\\\u+(\\p{XDigit}{4})");

    private final Charset encoding;
    private final Map<Path, Set<String>> wordsOfSources = new HashMap<>();

    Dependents(Charset encoding) {
        this.encoding = encoding;
    }

    /** Returns the simple names by which other sources can reach one. */
    static List<String> namesOf(Path source, List<String> typeNames) {
        List<String> names = new ArrayList<>(List.of(SourceLayout.stemOf(source)));
        typeNames.forEach(name -> names.add(name.substring(name.lastIndexOf('.') + 1)));
        return names;
    }

    /** Returns the checked sources that can be affected if the types of these simple names have changed. */
    Set<Path> of(Set<String> changedNames, Map<Path, CheckedSource> checked) {
        Set<Path> affected = new HashSet<>();
        if (!changedNames.isEmpty()) {
            Set<String> names = withThoseThatExportThem(changedNames, checked);
            for (Path source : checked.keySet()) {
                Set<String> words = wordsOfSources.computeIfAbsent(
                        source, path -> wordsIn(SourceFile.read(path, encoding).text()));
                if (words.stream().anyMatch(names::contains)) {
                    affected.add(source);
                }
            }
        }
        return affected;
    }

    private static Set<String> withThoseThatExportThem(Set<String> changedNames, Map<Path, CheckedSource> checked) {
        Map<String, List<String>> exporters = new HashMap<>();
        checked.forEach((source, result) -> {
            Exports exports = result.exports();
            List<String> names = namesOf(source, exports.typeNames());
            for (String word : wordsIn(exports.declarations() + " " + exports.summaries())) {
                exporters.computeIfAbsent(word, key -> new ArrayList<>()).addAll(names);
            }
        });
        Set<String> names = new HashSet<>(changedNames);
        for (Deque<String> pending = new ArrayDeque<>(names); !pending.isEmpty(); ) {
            exporters.getOrDefault(pending.pop(), List.of()).stream()
                    .filter(names::add)
                    .forEach(pending::push);
        }
        return names;
    }

    private static Set<String> wordsIn(String text) {
        Set<String> words = new HashSet<>();
        addWords(text, words);
        if (text.contains("\\u")) {
            addWords(
                    UNICODE_ESCAPE
                            .matcher(text)
                            .replaceAll(escape -> Matcher.quoteReplacement(
                                    Character.toString(Integer.parseInt(escape.group(1), 16)))),
                    words);
        }
        return words;
    }

    private static void addWords(String text, Set<String> words) {
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            if (at == text.length() || !isWordPart(text.charAt(at))) {
                if (at > start) {
                    words.add(text.substring(start, at));
                }
                start = at + 1;
            }
        }
    }

    private static boolean isWordPart(char c) {
        return Character.isJavaIdentifierPart(c) || Character.isSurrogate(c);
    }
}
