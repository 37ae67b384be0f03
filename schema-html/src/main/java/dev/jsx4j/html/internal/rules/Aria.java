package dev.jsx4j.html.internal.rules;

import dev.jsx4j.html.internal.inspect.InspectedTag;
import dev.jsx4j.html.internal.syntax.Tokens;
import dev.jsx4j.spi.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The table of roles, and of what each element may have. It is read when ARIA is first used. */
public final class Aria {
    /**
     * What ARIA says of one role.
     *
     * @param takes the attributes that it has beside the global ones
     * @param within the roles of which one must enclose or own it
     * @param nameless whether it cannot be given a name
     */
    public record Role(List<String> takes, List<String> required, List<String> within, boolean nameless) {}

    /**
     * What ARIA allows on one kind of element, such as a link with an {@code href}.
     *
     * @param role its implicit role, or nothing
     * @param roles the roles that it may be given, or {@code null} for any
     * @param takes the attributes that it has beside its role's
     * @param refuses the attributes that it cannot have
     * @param only if not {@code null}, all the attributes that it can have
     */
    public record Host(
            String role,
            @Nullable List<String> roles,
            List<String> takes,
            List<String> refuses,
            @Nullable List<String> only,
            boolean nameless) {}

    private static final Set<String> WIDGETS = Set.copyOf(Tokens.words("""
            button checkbox combobox grid gridcell listbox menu menubar menuitem menuitemcheckbox menuitemradio option
            radio scrollbar searchbox slider spinbutton switch tab textbox treeitem"""));
    private static final Set<String> TEXT_TYPES = Set.of("text", "search", "tel", "url", "email");
    private static final Map<?, ?> TABLE = read();
    private static final List<String> GLOBAL = strings(TABLE, "global");

    private Aria() {}

    public static boolean isGlobal(String attribute) {
        return GLOBAL.contains(attribute);
    }

    public static boolean isWidget(String role) {
        return WIDGETS.contains(role);
    }

    /** Returns {@code null} for a name that is no role. */
    public static @Nullable Role role(String name) {
        return row("roles", name) instanceof Map<?, ?> row
                ? new Role(
                        strings(row, "takes"),
                        strings(row, "required"),
                        strings(row, "within"),
                        row.containsKey("nameless"))
                : null;
    }

    /** Returns {@code null} if nothing is known of the element: it is a custom one, or data has yet to decide. */
    public static @Nullable Host host(InspectedTag element) {
        String key = keyOf(element);
        if (key == null || !(row("elements", key) instanceof Map<?, ?> row)) {
            return null;
        }
        return new Host(
                row.get("role") instanceof String role ? role : "",
                row.containsKey("roles") ? strings(row, "roles") : null,
                strings(row, "takes"),
                strings(row, "refuses"),
                row.containsKey("only") ? strings(row, "only") : null,
                row.containsKey("nameless"));
    }

    /** Returns the first of the element's roles, nothing if it has none, or {@code null} if that is not known. */
    public static @Nullable String explicitRole(InspectedTag element) {
        String roles = element.keyword("role", "");
        return roles == null ? null : Tokens.words(roles).stream().findFirst().orElse("");
    }

    private static @Nullable String keyOf(InspectedTag element) {
        if (element.is("a") || element.is("area")) {
            return element.omits("href") ? element.id() : element.mentions("href") ? element.id() + "[href]" : null;
        } else if (element.is("input")) {
            String type = InputRule.typeOf(element);
            if (type == null) {
                return null;
            }
            return TEXT_TYPES.contains(type) && element.mentions("list") ? "input[list]" : "input[type=" + type + "]";
        }
        return element.id();
    }

    private static @Nullable Object row(String table, String key) {
        return TABLE.get(table) instanceof Map<?, ?> rows ? rows.get(key) : null;
    }

    @SuppressWarnings("unchecked") // The converter writes only strings in these lists, and a copy would cost renders.
    private static List<String> strings(Map<?, ?> row, String key) {
        return row.get(key) instanceof List<?> list ? (List<String>) list : List.of();
    }

    private static Map<?, ?> read() {
        try (InputStream in = Objects.requireNonNull(Aria.class.getResourceAsStream("aria.json"))) {
            String json = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            return (Map<?, ?>) Objects.requireNonNull(Json.parse(json, "aria.json"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
