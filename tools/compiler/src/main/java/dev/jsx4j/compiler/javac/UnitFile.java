package dev.jsx4j.compiler.javac;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.tools.JavaFileObject.Kind;
import javax.tools.SimpleJavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * A source as javac sees it, which is read only when javac asks for its text. javac takes the file name in stack traces
 * from the URI, so that ends in the template's own name.
 */
final class UnitFile extends SimpleJavaFileObject {
    /** Null if the source is in no file, and may hold a public class of any name. */
    final @Nullable String binaryName;

    private final Supplier<Unit> reader;
    private final Function<Unit, String> java;
    private @Nullable Unit unit;

    UnitFile(
            int number,
            String fileName,
            @Nullable String binaryName,
            Supplier<Unit> reader,
            Function<Unit, String> java) {
        this(uri(number, fileName), binaryName, reader, java);
    }

    private UnitFile(URI uri, @Nullable String binaryName, Supplier<Unit> reader, Function<Unit, String> java) {
        super(uri, Kind.SOURCE);
        this.binaryName = binaryName;
        this.reader = reader;
        this.java = java;
    }

    /** Returns the same file under the name of one of its top-level types, since javac looks for a type by its file. */
    UnitFile declaring(String typeName) {
        return new UnitFile(uri, typeName, this::unit, java);
    }

    boolean isRead() {
        return unit != null;
    }

    Unit unit() {
        if (unit == null) {
            unit = reader.get();
        }
        return unit;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return java.apply(unit());
    }

    /** javac names the class of a compact source file after the URI, and for that takes no other ending than its own. */
    @Override
    public URI toUri() {
        return unit != null && unit.isCompact ? compactUri() : uri;
    }

    URI compactUri() {
        return URI.create(uri.toString().replaceFirst("\\.jvx$", ".java"));
    }

    @Override
    public String getName() {
        return uri.getPath().substring(uri.getPath().lastIndexOf('/') + 1);
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
        if (binaryName == null) {
            return kind == Kind.SOURCE && !simpleName.endsWith("-info");
        }
        return kind == Kind.SOURCE
                && binaryName.substring(binaryName.lastIndexOf('.') + 1).equals(simpleName);
    }

    private static URI uri(int number, String fileName) {
        try {
            return new URI("jsx4j", null, "/" + number + "/" + fileName, null);
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException("No URI can hold the name " + fileName, e);
        }
    }
}
