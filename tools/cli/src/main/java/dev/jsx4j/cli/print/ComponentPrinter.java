package dev.jsx4j.cli.print;

import dev.jsx4j.Element;
import dev.jsx4j.spi.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.SourceVersion;

/**
 * Prints an element as a template that renders the same:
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
        Class<?> host = schema.provider().host();
        AttributePrinter attributes = new AttributePrinter();
        // A tag is a component only if it starts with a capital.
        MarkupPrinter markup = new MarkupPrinter(Character.isUpperCase(name.charAt(0)) ? name : "Imported", attributes);
        Block root = markup.root(schema.fold(element, markup));

        List<String> members = new ArrayList<>(renderMethod(host, root));
        markup.parts().forEach((part, block) -> {
            members.add("");
            members.addAll(record("private", part, host, renderMethod(host, block)));
        });
        for (String helper : attributes.helpers()) {
            members.add("");
            members.addAll(helper.lines().toList());
        }

        Set<String> imports = new TreeSet<>(attributes.imports());
        imports.addAll(List.of("dev.jsx4j.Component", "dev.jsx4j.Element"));
        if (!host.getPackageName().isEmpty()) {
            imports.add(Objects.requireNonNull(host.getCanonicalName()));
        }
        StringBuilder file = new StringBuilder();
        imports.forEach(type -> file.append("import ").append(type).append(";\n"));
        file.append('\n');
        for (String line : record("public", name, host, members)) {
            file.append(line.isBlank() ? "" : line).append('\n');
        }
        return file.toString();
    }

    private static List<String> record(String access, String name, Class<?> host, List<String> members) {
        List<String> lines = new ArrayList<>();
        lines.add(access + " record " + name + "() implements Component<" + host.getSimpleName() + "> {");
        lines.addAll(Block.indented(members));
        lines.add("}");
        return lines;
    }

    private static List<String> renderMethod(Class<?> host, Block markup) {
        List<String> body = new ArrayList<>(markup.lines());
        body.set(0, "return " + body.get(0));
        body.set(body.size() - 1, body.get(body.size() - 1) + ";");
        List<String> lines = new ArrayList<>();
        lines.add("@Override");
        lines.add("public Element<" + host.getSimpleName() + "> render() {");
        lines.addAll(Block.indented(body));
        lines.add("}");
        return lines;
    }
}
