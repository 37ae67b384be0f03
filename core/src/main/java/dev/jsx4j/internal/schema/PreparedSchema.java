package dev.jsx4j.internal.schema;

import dev.jsx4j.internal.json.AsciiJson;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;

/**
 * Reads what {@link SchemaPreparation} put beside a schema file: a copy of the host's files with their outlines. An
 * application then opens one file, and parses only the declarations that it uses.
 *
 * <p>It is only a cache. It is passed over unless it has this release's format, and the jar's own checksums show that the
 * files are still those that it was made from.
 *
 * <pre>
 * prepared   = string(FORMAT) list(list(string(category))) list(file)
 * file       = string(include) number(crc, high half) number(crc, low half) number(length) byte* number(offset)
 *              section($defs) section(elements) element* section(attributeGroups)
 * section    = number(0)  |  number(count) number(offset) (string(name) number(offset))*
 * element    = number(kind of tag) string(tag)? number(index of its list of categories)
 * list(X)    = number(count) X*
 * string     = number(length) ASCII
 * number     = three bytes, highest first
 * </pre>
 */
final class PreparedSchema {
    static final String SUFFIX = ".prepared";
    static final String FORMAT = "jsx4j prepared schema 1";

    static final int TAG_IS_ID = 0;
    static final int TAG_FOLLOWS = 1;
    static final int TAG_IS_PATTERN = 2;

    private final byte[] prepared;
    private final List<List<String>> categoryLists = new ArrayList<>();
    private int at;

    private PreparedSchema(byte[] prepared) {
        this.prepared = prepared;
    }

    /** Returns what {@link SchemaFiles#withIncludes} would, or {@code null} if no sound cache is in a jar with the file. */
    static @Nullable List<FileOutline> tryToRead(URL schemaFile) {
        try {
            if (!schemaFile.getProtocol().equals("jar")
                    || !(schemaFile.openConnection() instanceof JarURLConnection inJar)) {
                return null;
            }
            // A cached jar would stay open, and stale, while a build or an editor replaces it.
            inJar.setUseCaches(false);
            try (JarFile jar = inJar.getJarFile()) {
                // In Spring Boot's nested jars, an entry from getEntry knows neither its size nor its checksum.
                ZipEntry entry = jar.getJarEntry(inJar.getEntryName() + SUFFIX);
                if (entry == null || entry.getSize() < 0) {
                    return null;
                }
                try (InputStream in = jar.getInputStream(entry)) {
                    byte[] bytes = new byte[(int) entry.getSize()];
                    in.readNBytes(bytes, 0, bytes.length);
                    return new PreparedSchema(bytes).outlines(schemaFile.toString(), jar, inJar.getEntryName());
                }
            }
        } catch (IOException | IndexOutOfBoundsException unreadable) {
            // The files themselves are read instead, and any fault of theirs is reported then.
            return null;
        }
    }

    private @Nullable List<FileOutline> outlines(String schemaFile, JarFile jar, String entryName) {
        if (!string().equals(FORMAT)) {
            return null;
        }
        for (int lists = number(); lists > 0; lists--) {
            String[] categories = new String[number()];
            for (int i = 0; i < categories.length; i++) {
                categories[i] = string();
            }
            categoryLists.add(List.of(categories));
        }
        List<FileOutline> outlines = new ArrayList<>();
        for (int files = number(); files > 0; files--) {
            String include = string();
            ZipEntry original = jar.getJarEntry(beside(entryName, include));
            if (original == null || original.getCrc() != ((long) number() << Short.SIZE | number())) {
                return null;
            }
            outlines.add(outline(beside(schemaFile, include)));
        }
        return outlines;
    }

    private FileOutline outline(String name) {
        int length = number();
        byte[] json = Arrays.copyOfRange(prepared, at, at + length);
        at += length;
        Cursor file = new Cursor(name, null, "", AsciiJson.objectAt(json, name, number()));
        List<Cursor> defs = section(file, FileOutline.DEFS, json);
        List<FileOutline.Element> elements = new ArrayList<>();
        for (Cursor element : section(file, FileOutline.ELEMENTS, json)) {
            int kind = number();
            String tag = kind == TAG_IS_ID ? element.key() : kind == TAG_FOLLOWS ? string() : null;
            elements.add(new FileOutline.Element(element, tag, categoryLists.get(number())));
        }
        return new FileOutline(file, defs, elements, section(file, FileOutline.GROUPS, json));
    }

    private List<Cursor> section(Cursor file, String key, byte[] json) {
        int count = number();
        List<Cursor> members = new ArrayList<>(count);
        if (count > 0) {
            String name = file.file();
            Cursor section = new Cursor(name, file, key, AsciiJson.objectAt(json, name, number()));
            for (int i = 0; i < count; i++) {
                members.add(new Cursor(name, section, string(), AsciiJson.objectAt(json, name, number())));
            }
        }
        return members;
    }

    @SuppressWarnings("deprecation") // It is right for ASCII, and far less code to start than the one with a charset.
    private String string() {
        int length = number();
        at += length;
        return new String(prepared, 0, at - length, length);
    }

    private int number() {
        at += 3;
        return (prepared[at - 3] & 0xFF) << 16 | (prepared[at - 2] & 0xFF) << 8 | (prepared[at - 1] & 0xFF);
    }

    /** Returns the path of an included file. The schema file itself is listed as the empty include. */
    private static String beside(String schemaFile, String include) {
        return include.isEmpty() ? schemaFile : schemaFile.substring(0, schemaFile.lastIndexOf('/') + 1) + include;
    }
}
