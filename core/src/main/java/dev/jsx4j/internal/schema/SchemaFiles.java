package dev.jsx4j.internal.schema;

import java.net.MalformedURLException;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;

/** Reads a schema file, the files that it includes, and extensions. */
final class SchemaFiles {
    private static final int FORMAT_VERSION = 1;

    private SchemaFiles() {}

    /** Returns the outline of a schema file, and then those of the files that it includes. */
    static List<FileOutline> withIncludes(URL schemaFile) {
        FileOutline main = versioned(schemaFile);
        List<FileOutline> outlines = new ArrayList<>(List.of(main));
        for (Cursor include : main.file().get("include").items()) {
            outlines.add(FileOutline.of(Cursor.read(beside(schemaFile, include))));
        }
        return outlines;
    }

    /** Returns the outline of a file that must state its format's version, as all but included files must. */
    static FileOutline versioned(URL url) {
        Cursor file = Cursor.read(url);
        Cursor version = file.get("version");
        if (version.intOr(0) != FORMAT_VERSION) {
            throw version.invalid("this release of jsx4j reads version " + FORMAT_VERSION);
        }
        return FileOutline.of(file);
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
