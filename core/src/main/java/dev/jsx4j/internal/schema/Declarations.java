package dev.jsx4j.internal.schema;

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
    final Cursor main;
    final List<Cursor> files = new ArrayList<>();
    final Clashes clashes = new Clashes();
    final Map<String, Cursor> defs = new LinkedHashMap<>();

    /** The host's own {@code $defs} that an extension's namesakes have replaced in {@link #defs}. */
    private final Map<String, Cursor> replacedDefs = new HashMap<>();

    final Map<String, FileOutline.Element> elements = new LinkedHashMap<>();

    /** For each group of attributes, the sections that declare it. */
    final Map<String, List<Cursor>> groups = new LinkedHashMap<>();

    /** The ids of the host's elements that gave way to an extension's element of the same tag. */
    final Set<String> shadowedIds = new HashSet<>();

    /** The entries of all extensions' {@code extend} sections, by element id. */
    private final Map<String, List<Cursor>> additions = new HashMap<>();

    /** Takes the outline of the schema file, and then those of the files that it includes. */
    Declarations(List<FileOutline> outlines) {
        main = outlines.get(0).file();
        for (FileOutline outline : outlines) {
            add(outline);
        }
    }

    void extendWith(List<URL> extensions) {
        List<Cursor> extensionFiles = new ArrayList<>();
        for (URL extension : extensions) {
            FileOutline outline = SchemaFiles.versioned(extension);
            extensionFiles.add(outline.file());
            clashes.addExtension(outline.file());
            for (Cursor def : outline.defs()) {
                Cursor ofHost = defs.get(def.key());
                if (ofHost != null && !clashes.isFromExtension(ofHost)) {
                    replacedDefs.put(def.key(), ofHost);
                }
            }
            add(outline);
            for (FileOutline.Element element : outline.elements()) {
                claimTag(element);
            }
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

    /** Returns an element's own categories with those that extensions add. Some may repeat. */
    List<String> categoriesOf(Cursor element, List<String> own) {
        List<String> categories = own;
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
            declareAll(section.members(), declared);
        }
        return declared;
    }

    private void add(FileOutline outline) {
        files.add(outline.file());
        declareAll(outline.defs(), defs);
        for (FileOutline.Element element : outline.elements()) {
            Cursor declaration = element.declaration();
            FileOutline.Element earlier = elements.put(declaration.key(), element);
            if (earlier != null
                    && !clashes.winner(earlier.declaration(), declaration).equals(declaration)) {
                elements.put(declaration.key(), earlier);
            }
        }
        for (Cursor group : outline.groups()) {
            List<Cursor> sections = new ArrayList<>(groups.getOrDefault(group.key(), List.of()));
            sections.add(group);
            groups.put(group.key(), sections);
            if (sections.size() > 1) {
                // A clash is reported even if no element has the group.
                merged(sections);
            }
        }
    }

    private void declareAll(List<Cursor> declarations, Map<String, Cursor> declared) {
        for (Cursor declaration : declarations) {
            Cursor earlier = declared.put(declaration.key(), declaration);
            if (earlier != null) {
                declared.put(declaration.key(), clashes.winner(earlier, declaration));
            }
        }
    }

    /** One file may give a tag several definitions, but an extension cannot add one to another file's tag. */
    private void claimTag(FileOutline.Element element) {
        String tag = element.tag();
        for (FileOutline.Element rival : List.copyOf(elements.values())) {
            Cursor other = rival.declaration();
            if (tag != null
                    && tag.equals(rival.tag())
                    && !other.file().equals(element.declaration().file())) {
                clashes.winner(other, element.declaration());
                elements.remove(other.key());
                shadowedIds.add(other.key());
            }
        }
    }
}
