package dev.jsx4j.compiler.javac;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A folder that holds one package, and the packages below it in its subfolders. */
record SourceRoot(Path folder, String packageName) {
    /** Returns the root above a file, going up for as long as the folders are named as its package says. */
    static SourceRoot above(Path file, String packageName) {
        Path folder = Objects.requireNonNull(file.getParent());
        String rest = packageName;
        while (!rest.isEmpty()) {
            int dot = rest.lastIndexOf('.');
            Path parent = folder.getParent();
            if (parent == null || !String.valueOf(folder.getFileName()).equals(rest.substring(dot + 1))) {
                break;
            }
            folder = parent;
            rest = rest.substring(0, Math.max(dot, 0));
        }
        return new SourceRoot(folder, rest);
    }

    /** Returns the folder that would hold a package, or {@code null} if that is not below this root. */
    @Nullable
    Path folderOf(String wanted) {
        String prefix = packageName.isEmpty() ? "" : packageName + ".";
        if (wanted.equals(packageName)) {
            return folder;
        }
        try {
            return wanted.startsWith(prefix)
                    ? folder.resolve(wanted.substring(prefix.length()).replace('.', '/'))
                    : null;
        } catch (InvalidPathException e) {
            return null;
        }
    }
}
