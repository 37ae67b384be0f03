package dev.jsx4j.internal.schema;

import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.Codes;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Decides between two declarations of one name. That is an error, with one exception: an extension that was written
 * before its host had the name must keep working, so it wins over what the host marks {@code addedLater}.
 */
final class Clashes {
    private final Set<String> extensionFiles = new HashSet<>();

    /** Attributes are read on first use, so a clash may be met on any thread, and more than once. */
    private final Set<Problem> warnings = Collections.synchronizedSet(new LinkedHashSet<>());

    void addExtension(Cursor file) {
        extensionFiles.add(file.file());
    }

    boolean hasExtensions() {
        return !extensionFiles.isEmpty();
    }

    boolean isFromExtension(Cursor declaration) {
        return extensionFiles.contains(declaration.file());
    }

    /** Returns the declaration that holds, or throws {@link MarkupException} if neither gives way. */
    Cursor winner(Cursor first, Cursor second) {
        if (shadows(first, second)) {
            return first;
        } else if (shadows(second, first)) {
            return second;
        }
        throw new MarkupException(new Problem(
                second.location(),
                Codes.SCHEMA_CONFLICT,
                "'" + second.key() + "' is defined twice: in " + first.file() + " at " + first.pointer() + ", and in "
                        + second.file() + " at " + second.pointer(),
                "Rename one, or take one off the classpath."));
    }

    /** Returns whether the first declaration is an extension's and the second gives way to it, and warns if so. */
    boolean shadows(Cursor extension, Cursor host) {
        boolean shadows = isFromExtension(extension) && !isFromExtension(host) && host.isAddedLater();
        if (shadows) {
            warnings.add(new Problem(
                    extension.location(),
                    Codes.SHADOWED_DEFINITION,
                    "'" + extension.key() + "' at " + extension.pointer() + " hides the host's own '" + host.key()
                            + "'",
                    "The host has gained this name. The extension's definition still holds; remove it to use the"
                            + " host's."));
        }
        return shadows;
    }

    List<Problem> warnings() {
        return List.copyOf(warnings);
    }
}
