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
import org.jspecify.annotations.Nullable;

/** What a schema file, its included files and its extensions declare, merged by name. */
final class Declarations {
    private static final int FORMAT_VERSION = 1;

    final Cursor main;
    final List<Cursor> files = new ArrayList<>();
    final Clashes clashes = new Clashes();
    final Map<String, Cursor> defs = new LinkedHashMap<>();

    /** The host's own {@code $defs} that an extension's namesakes have replaced in {@link #defs}. */
    private final Map<String, Cursor> replacedDefs = new HashMap<>();

    final Map<String, Cursor> elements = new LinkedHashMap<>();

    /** For each group of attributes, the sections that declare it. */
    final Map<String, List<Cursor>> groups = new LinkedHashMap<>();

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
    }

    void extendWith(List<URL> extensions) {
        List<Cursor> extensionFiles = new ArrayList<>();
        for (URL extension : extensions) {
            Cursor file = versioned(Cursor.read(extension));
            extensionFiles.add(file);
            clashes.addExtension(file);
            for (Cursor def : file.get("$defs").members()) {
                Cursor ofHost = defs.get(def.key());
                if (ofHost != null && !clashes.isFromExtension(ofHost)) {
                    replacedDefs.put(def.key(), ofHost);
                }
            }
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

    /** Returns the {@code $defs} as the host's own attributes see them, with no extension's namesake in their place. */
    Map<String, Cursor> defsOfHost() {
        if (replacedDefs.isEmpty()) {
            return defs;
        }
        Map<String, Cursor> ofHost = new LinkedHashMap<>(defs);
        ofHost.putAll(replacedDefs);
        return ofHost;
    }

    /** Returns the categories of an element, with those that extensions add. Some may repeat. */
    List<String> categoriesOf(Cursor element) {
        List<String> categories = element.get("categories").strings();
        for (Cursor addition : additionsTo(element)) {
            categories = new ArrayList<>(categories);
            categories.addAll(addition.get("categories").strings());
        }
        return categories;
    }

    /** Returns what the last file to speak of it advises on an unknown name. The kind is "elements" or "attributes". */
    @Nullable
    String advice(String kind, String name) {
        String advice = null;
        for (Cursor file : files) {
            Cursor stated = file.get("advice").get(kind).get(name);
            advice = stated.isPresent() ? stated.string() : advice;
        }
        return advice;
    }

    /** Returns what some sections declare together, by name. */
    Map<String, Cursor> merged(List<Cursor> sections) {
        Map<String, Cursor> declared = new LinkedHashMap<>();
        for (Cursor section : sections) {
            declareAll(section, declared);
        }
        return declared;
    }

    /** Returns an element's tag, or {@code null} if it has a {@code tagPattern}. */
    static @Nullable String exactTag(Cursor element) {
        return element.get("tagPattern").isPresent() ? null : element.get("tag").stringOr(element.key());
    }

    private void add(Cursor file) {
        files.add(file);
        declareAll(file.get("$defs"), defs);
        declareAll(file.get("elements"), elements);
        for (Cursor group : file.get("attributeGroups").members()) {
            List<Cursor> sections = new ArrayList<>(groups.getOrDefault(group.key(), List.of()));
            sections.add(group);
            groups.put(group.key(), sections);
            if (sections.size() > 1) {
                // A clash is reported even if no element has the group.
                merged(sections);
            }
        }
    }

    private void declareAll(Cursor section, Map<String, Cursor> declared) {
        for (Cursor declaration : section.members()) {
            Cursor earlier = declared.put(declaration.key(), declaration);
            if (earlier != null) {
                declared.put(declaration.key(), clashes.winner(earlier, declaration));
            }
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

    private static Cursor versioned(Cursor file) {
        Cursor version = file.get("version");
        if (version.intOr(0) != FORMAT_VERSION) {
            throw version.invalid("this release of jsx4j reads version " + FORMAT_VERSION);
        }
        return file;
    }

    @SuppressWarnings("deprecation") // Only this constructor resolves inside a jar, whose URL is opaque to URI.
    private static URL beside(URL file, Cursor include) {
        if (!staysBelow(include.string())) {
            throw include.invalid("it must be a relative path that stays in this folder");
        }
        try {
            return new URL(file, include.string());
        } catch (MalformedURLException e) {
            throw include.invalid(String.valueOf(e.getMessage()));
        }
    }

    /** Returns whether a path has only plain names, none of which is empty or starts with a dot. */
    private static boolean staysBelow(String path) {
        char previous = '/';
        for (int i = 0; i < path.length(); i++) {
            char c = path.charAt(i);
            boolean isOfAName = c == '_' || c == '-' || (c < 0x80 && Character.isLetterOrDigit(c));
            if (!isOfAName && (previous == '/' || (c != '.' && c != '/'))) {
                return false;
            }
            previous = c;
        }
        return previous != '/';
    }
}
