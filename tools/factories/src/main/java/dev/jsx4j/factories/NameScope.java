package dev.jsx4j.factories;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/**
 * The Java names in one scope. There is one rule: the words of a schema's name are joined as Java joins them, and while
 * the result is a keyword or is taken, it gains an underscore.
 */
final class NameScope {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{Nd}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    /** No method may be called {@code yield} without a qualifier, and the rest are those of every object. */
    private static final List<String> NO_METHODS = List.of(
            "yield", "clone", "equals", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait");

    private final Function<List<String>, String> joiner;
    private final boolean ignoresCase;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, String> given = new HashMap<>();

    private NameScope(Function<List<String>, String> joiner, boolean ignoresCase, Stream<String> reserved) {
        this.joiner = joiner;
        this.ignoresCase = ignoresCase;
        reserved.forEach(this::take);
    }

    /** Names such as {@code acceptCharset}. */
    static NameScope ofMethods(List<String> reserved) {
        return new NameScope(NameScope::lowerCamel, false, Stream.concat(NO_METHODS.stream(), reserved.stream()));
    }

    /** Names such as {@code AcceptCharset}. They become file names, which may not differ in case alone. */
    static NameScope ofTypes(List<String> reserved) {
        return new NameScope(NameScope::upperCamel, true, reserved.stream());
    }

    /** Names such as {@code ACCEPT_CHARSET}. */
    static NameScope ofConstants() {
        return new NameScope(words -> String.join("_", words).toUpperCase(Locale.ROOT), false, Stream.empty());
    }

    /** Returns the name that {@code schemaName} was given before, or else a new one. */
    String of(String schemaName) {
        return given.computeIfAbsent(schemaName, this::fresh);
    }

    /** Returns a name that nothing else in this scope has. */
    String fresh(String schemaName) {
        String joined = joiner.apply(words(schemaName));
        StringBuilder name = new StringBuilder(Character.isDigit(joined.codePointAt(0)) ? "_" + joined : joined);
        while (SourceVersion.isKeyword(name, SourceVersion.RELEASE_17) || !take(name.toString())) {
            name.append('_');
        }
        return name.toString();
    }

    private boolean take(String name) {
        return taken.add(ignoresCase ? name.toLowerCase(Locale.ROOT) : name);
    }

    /** A name without a letter or digit is spelled out: {@code *} is "asterisk". */
    private static List<String> words(String name) {
        List<String> words = Arrays.stream(BETWEEN_WORDS.split(name, -1))
                .filter(word -> !word.isEmpty())
                .toList();
        if (!words.isEmpty()) {
            return words;
        }
        String spelled = name.codePoints()
                .mapToObj(c -> Objects.requireNonNullElse(Character.getName(c), "unnamed"))
                .collect(Collectors.joining(" "));
        return words(name.isEmpty() ? "empty" : spelled.toLowerCase(Locale.ROOT));
    }

    private static String upperCamel(List<String> words) {
        return words.stream().map(NameScope::capitalised).collect(Collectors.joining());
    }

    private static String lowerCamel(List<String> words) {
        return words.get(0).toLowerCase(Locale.ROOT) + upperCamel(words.subList(1, words.size()));
    }

    private static String capitalised(String word) {
        int first = word.codePointAt(0);
        return Character.toString(Character.toUpperCase(first)) + word.substring(Character.charCount(first));
    }
}
