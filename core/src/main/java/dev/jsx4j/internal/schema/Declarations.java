package dev.jsx4j.internal.schema;

import java.net.MalformedURLException;
import java.net.URL;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a schema file, its included files and its extensions declare, merged by name. */
final class Declarations {
    private static final int FORMAT_VERSION = 1;
    private static final Pattern PATH_BELOW = Pattern.compile("[\\w-][\\w.-]*(/[\\w-][\\w.-]*)*");

    final Cursor main;
    final List<Cursor> files = new ArrayList<>();
    final Clashes clashes = new Clashes();
    final Map<String, Cursor> defs = new LinkedHashMap<>();

    /** The {@code $defs} of the host's own files, some of which an extension may have replaced in {@link #defs}. */
    final Map<String, Cursor> hostDefs;

    final Map<String, Cursor> elements = new LinkedHashMap<>();
    final Map<String, Map<String, Cursor>> groups = new LinkedHashMap<>();
    final Map<String, String> elementAdvice = new HashMap<>();
    final Map<String, String> attributeAdvice = new HashMap<>();

    /** The ids of the host's elements that gave way to an extension's element of the same tag. */
    final Set<String> shadowedIds = new HashSet<>();

    /** The entries of all extensions' {@code extend} sections, by element id. */
    private final Map<String, List<Cursor>> additions = new HashMap<>();

    Declarations(URL schemaFile) {
        main = Cursor.read(schemaFile);
        add(versioned(main));
        for (Cursor include : main.get("include").items()) {
            add(Cursor.read(beside(schemaFile, include)));
        }
        hostDefs = Map.copyOf(defs);
    }

    void extendWith(List<URL> extensions) {
        List<Cursor> extensionFiles = new ArrayList<>();
        for (URL extension : extensions) {
            Cursor file = versioned(Cursor.read(extension));
            extensionFiles.add(file);
            clashes.addExtension(file);
            add(file);
            file.get("elements").members().forEach(this::claimTag);
        }
        // One extension may extend another's element, in whichever order the classpath has them.
        for (Cursor file : extensionFiles) {
            for (Cursor addition : file.get("extend").members()) {
                if (!elements.containsKey(addition.key())) {
                    throw addition.invalid("there is no such element to extend");
                }
                additions
                        .computeIfAbsent(addition.key(), id -> new ArrayList<>())
                        .add(addition);
            }
        }
    }

    /** Returns what extensions say of an element under {@code extend}. */
    List<Cursor> additionsTo(Cursor element) {
        return additions.getOrDefault(element.key(), List.of());
    }

    private void add(Cursor file) {
        files.add(file);
        declareAll(file.get("$defs"), defs);
        declareAll(file.get("elements"), elements);
        for (Cursor group : file.get("attributeGroups").members()) {
            Map<String, Cursor> attributes = groups.getOrDefault(group.key(), new LinkedHashMap<>());
            groups.put(group.key(), attributes);
            declareAll(group, attributes);
        }
        for (Cursor advice : file.get("advice").get("elements").members()) {
            elementAdvice.put(advice.key(), advice.string());
        }
        for (Cursor advice : file.get("advice").get("attributes").members()) {
            attributeAdvice.put(advice.key(), advice.string());
        }
    }

    private void declareAll(Cursor section, Map<String, Cursor> declared) {
        for (Cursor declaration : section.members()) {
            Cursor earlier = declared.get(declaration.key());
            declared.put(declaration.key(), earlier == null ? declaration : clashes.winner(earlier, declaration));
        }
    }

    /** One file may give a tag several definitions, but an extension cannot add one to another file's tag. */
    private void claimTag(Cursor element) {
        String tag = exactTag(element);
        for (Cursor other : List.copyOf(elements.values())) {
            if (tag != null && tag.equals(exactTag(other)) && !other.file().equals(element.file())) {
                clashes.winner(other, element);
                elements.remove(other.key());
                shadowedIds.add(other.key());
            }
        }
    }

    private static @Nullable String exactTag(Cursor element) {
        return element.get("tagPattern").isPresent() ? null : element.get("tag").stringOr(element.key());
    }

    private static Cursor versioned(Cursor file) {
        Cursor version = file.get("version");
        if (version.intOr(0) != FORMAT_VERSION) {
            throw version.invalid("this release of jsx4j reads version " + FORMAT_VERSION);
        }
        return file;
    }

    @SuppressWarnings("deprecation") // Only this constructor resolves inside a jar, whose URL is opaque to URI.
    private static URL beside(URL file, Cursor include) {
        if (!PATH_BELOW.matcher(include.string()).matches()) {
            throw include.invalid("it must be a relative path that stays in this folder");
        }
        try {
            return new URL(file, include.string());
        } catch (MalformedURLException e) {
            throw include.invalid(String.valueOf(e.getMessage()));
        }
    }
}
