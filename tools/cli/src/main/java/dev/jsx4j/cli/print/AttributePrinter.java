package dev.jsx4j.cli.print;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.Wording;
import dev.jsx4j.spi.Json;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Prints attributes, and notes the imports and helper methods that their values need. */
final class AttributePrinter {
    /** A class file takes 65,535 bytes in a string, and a character takes up to three. */
    private static final int LONGEST_LITERAL = 20_000;

    private final Set<String> imports = new TreeSet<>();
    private final Set<String> helpers = new TreeSet<>();

    Set<String> imports() {
        return imports;
    }

    Set<String> helpers() {
        return helpers;
    }

    /** Returns the attributes of one tag, each after a space. */
    PrintedMarkup print(Map<String, Object> attributes) {
        List<PrintedMarkup> printed = new ArrayList<>();
        attributes.forEach((name, value) -> printed.addAll(List.of(PrintedMarkup.of(" ", 0), print(name, value))));
        return PrintedMarkup.joined(printed);
    }

    private PrintedMarkup print(String name, Object value) {
        if (!isJson(value)) {
            throw new MarkupException(new Problem(
                    Location.UNKNOWN,
                    Codes.INVALID_VALUE,
                    "the importer gave '" + name + "' a value that cannot be printed: " + Wording.quote(value),
                    "An importer must give plain JSON values."));
        } else if (value instanceof String text && (TextSpelling.isPlain(text) || text.length() > LONGEST_LITERAL)) {
            return PrintedMarkup.of(name + "=" + TextSpelling.quoted(text), 0);
        } else if (value instanceof String text && text.length() > TextSpelling.WIDTH) {
            return PrintedMarkup.of(name + "={" + ReadableLiterals.literalOrTextBlock(text) + "}", 1);
        } else if (value.equals(true)) {
            return PrintedMarkup.of(name, 0);
        } else if (value instanceof List<?> list && isShortAndFlat(list)) {
            imports.add("java.util.List");
            String items = list.stream().map(AttributePrinter::scalar).collect(Collectors.joining(", "));
            return PrintedMarkup.of(name + "={List.of(" + items + ")}", 1 + list.size());
        } else if (value instanceof List<?>) {
            return json(name, value, "array", "List", "<?>");
        } else if (value instanceof Map<?, ?>) {
            return json(name, value, "object", "Map", "<?, ?>");
        }
        return PrintedMarkup.of(name + "={" + scalar(value) + "}", 1);
    }

    private static boolean isShortAndFlat(List<?> list) {
        return list.stream().allMatch(item -> item instanceof String || item instanceof Number)
                && list.toString().length() <= TextSpelling.WIDTH;
    }

    private static String scalar(Object value) {
        String digits = value.toString();
        if (value instanceof String text) {
            return ReadableLiterals.literal(text);
        } else if (value instanceof Boolean || value instanceof Integer) {
            return digits;
        } else if (digits.matches("-?\\d+")) {
            return new BigInteger(digits).bitLength() < Long.SIZE
                    ? digits + "L"
                    : "new java.math.BigInteger(\"" + digits + "\")";
        }
        return Double.toString(Double.parseDouble(digits)).equals(digits)
                ? digits
                : "new java.math.BigDecimal(\"" + digits + "\")";
    }

    /** Structured values stay JSON, since {@code Map.of} would lose their order and refuse their nulls. */
    private PrintedMarkup json(String name, Object value, String helper, String type, String arguments) {
        imports.addAll(List.of("dev.jsx4j.spi.Json", "java.util." + type));
        helpers.add("private static " + type + arguments + " " + helper + "(String... json) {" + "return (" + type
                + arguments + ") Json.parse(String.join(\"\", json), \"" + helper + "\");}");
        String indented = Json.writeIndented(value);
        List<String> strings = indented.length() <= LONGEST_LITERAL / 2
                ? List.of(ReadableLiterals.literalOrTextBlock(indented + "\n"))
                : TextSpelling.pieces(Json.write(value), LONGEST_LITERAL).stream()
                        .map(ReadableLiterals::literal)
                        .toList();
        return PrintedMarkup.of(name + "={" + helper + "(" + String.join(", ", strings) + ")}", strings.size());
    }

    private static boolean isJson(Object value) {
        try {
            Json.write(value);
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }
}
