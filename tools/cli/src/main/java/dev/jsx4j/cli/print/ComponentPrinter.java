package dev.jsx4j.cli.print;

import dev.jsx4j.Element;
import dev.jsx4j.spi.Draft;
import dev.jsx4j.spi.Schema;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.SourceVersion;

/**
 * Prints markup as a template that renders the same, and leaves its layout to the formatter:
 *
 * <pre>{@code
 * public record Imported() implements Component<Memo> {
 *     @Override
 *     public Element<Memo> render() {
 *         return <memo>
 *             <heading level={1}>Minutes</heading>
 *         </memo>;
 *     }
 * }
 * }</pre>
 */
public final class ComponentPrinter {
    /** Names that the printed file uses, and words that are identifiers but cannot name a type. */
    private static final Set<String> TAKEN_NAMES = Set.of(
            "Component",
            "Element",
            "Json",
            "List",
            "Map",
            "Override",
            "String",
            "java",
            "dev",
            "permits",
            "record",
            "sealed",
            "var",
            "yield");

    private ComponentPrinter() {}

    /** Returns whether {@code name} is a legal name for the record, and hides no type that the file uses. */
    public static boolean canBeNamed(Schema schema, String name) {
        return SourceVersion.isIdentifier(name)
                && !SourceVersion.isKeyword(name)
                && !TAKEN_NAMES.contains(name)
                && !name.equals(schema.provider().host().getSimpleName());
    }

    /** Checks an element and returns the whole file. */
    public static String print(Schema schema, Element<?> element, String name) {
        AttributePrinter attributes = new AttributePrinter();
        // A tag is a component only if it starts with a capital.
        MarkupPrinter markup = new MarkupPrinter(Character.isUpperCase(name.charAt(0)) ? name : "Imported", attributes);
        PrintedMarkup root = markup.root(schema.fold(element, markup));
        return file(schema.provider().host(), name, root, markup.parts(), attributes);
    }

    /** Returns the whole file for a draft, which is not checked here. */
    public static String print(Schema schema, Draft draft, String name) {
        AttributePrinter attributes = new AttributePrinter();
        PrintedMarkup root = new DraftPrinter(attributes).root(draft.content());
        return file(schema.provider().host(), name, root, Map.of(), attributes);
    }

    private static String file(
            Class<?> host,
            String name,
            PrintedMarkup root,
            Map<String, PrintedMarkup> parts,
            AttributePrinter attributes) {
        Set<String> imports = new TreeSet<>(attributes.imports());
        imports.addAll(List.of("dev.jsx4j.Component", "dev.jsx4j.Element"));
        if (!host.getPackageName().isEmpty()) {
            imports.add(Objects.requireNonNull(host.getCanonicalName()));
        }
        StringBuilder file = new StringBuilder();
        imports.forEach(type -> file.append("import ").append(type).append(";\n"));
        file.append("\npublic ").append(startOfRecord(name, host, root));
        parts.forEach((part, markup) -> file.append("\nprivate ")
                .append(startOfRecord(part, host, markup))
                .append("}\n"));
        attributes.helpers().forEach(helper -> file.append('\n').append(helper).append('\n'));
        return file.append("}\n").toString();
    }

    /** Returns a record up to the end of its {@code render} method. */
    private static String startOfRecord(String name, Class<?> host, PrintedMarkup markup) {
        return """
                record %1$s() implements Component<%2$s> {
                @Override
                public Element<%2$s> render() {
                return %3$s;
                }
                """.formatted(name, host.getSimpleName(), markup.source());
    }
}
