package dev.jsx4j.internal.schema;

import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.Codes;
import java.net.MalformedURLException;
import java.net.URL;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a schema file, its included files and its extensions declare, merged by name. */
final class Declarations {
    private static final int FORMAT_VERSION = 1;

    final Cursor main;
    final List<Cursor> files = new ArrayList<>();
    final Map<String, Cursor> defs = new LinkedHashMap<>();
    final Map<String, Cursor> elements = new LinkedHashMap<>();
    final Map<String, Map<String, Cursor>> groups = new LinkedHashMap<>();
    /** The attributes that extensions add to single elements, by element id. */
    final Map<String, Map<String, Cursor>> extensions = new LinkedHashMap<>();

    final Map<String, String> elementAdvice = new HashMap<>();
    final Map<String, String> attributeAdvice = new HashMap<>();
    private final List<Cursor> extensionFiles = new ArrayList<>();

    Declarations(URL schemaFile) {
        main = Cursor.read(schemaFile);
        add(versioned(main));
        for (Cursor include : main.get("include").items()) {
            add(Cursor.read(beside(schemaFile, include)));
        }
    }

    void extendWith(URL extensionFile) {
        Cursor file = versioned(Cursor.read(extensionFile));
        extensionFiles.add(file);
        add(file);
        for (Cursor element : file.get("extend").members()) {
            if (!elements.containsKey(element.key())) {
                throw element.invalid("there is no such element to extend");
            }
            declareAll(element.get("attributes"), extensions.computeIfAbsent(element.key(), id -> newMap()));
        }
    }

    boolean isFromExtension(Cursor declaration) {
        return extensionFiles.stream().anyMatch(file -> file.file().equals(declaration.file()));
    }

    static MarkupException conflict(Cursor first, Cursor second) {
        return new MarkupException(new Problem(
                second.location(),
                Codes.SCHEMA_CONFLICT,
                "'" + second.key() + "' is defined twice: in " + first.file() + " at " + first.pointer() + ", and in "
                        + second.file() + " at " + second.pointer(),
                "Rename one, or take one off the classpath."));
    }

    private void add(Cursor file) {
        files.add(file);
        declareAll(file.get("$defs"), defs);
        declareAll(file.get("elements"), elements);
        for (Cursor group : file.get("attributeGroups").members()) {
            declareAll(group, groups.computeIfAbsent(group.key(), name -> newMap()));
        }
        for (Cursor advice : file.get("advice").get("elements").members()) {
            elementAdvice.put(advice.key(), advice.string());
        }
        for (Cursor advice : file.get("advice").get("attributes").members()) {
            attributeAdvice.put(advice.key(), advice.string());
        }
    }

    private static Map<String, Cursor> newMap() {
        return new LinkedHashMap<>();
    }

    private static void declareAll(Cursor section, Map<String, Cursor> declared) {
        for (Cursor declaration : section.members()) {
            Cursor earlier = declared.putIfAbsent(declaration.key(), declaration);
            if (earlier != null) {
                throw conflict(earlier, declaration);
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
        if (!include.string().matches("[\\w-][\\w.-]*(/[\\w-][\\w.-]*)*")) {
            throw include.invalid("it must be a relative path that stays in this folder");
        }
        try {
            return new URL(file, include.string());
        } catch (MalformedURLException e) {
            throw include.invalid(String.valueOf(e.getMessage()));
        }
    }
}
