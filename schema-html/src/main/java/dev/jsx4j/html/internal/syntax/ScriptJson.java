package dev.jsx4j.html.internal.syntax;

import dev.jsx4j.MarkupException;
import dev.jsx4j.spi.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The two kinds of JSON that a browser reads from a script element: import maps and speculation rules. */
public final class ScriptJson {
    private static final Set<String> IMPORT_MAP_KEYS = Set.of("imports", "scopes", "integrity");
    private static final Set<String> RULE_KEYS = Set.copyOf(Tokens.words("""
            source urls where eagerness relative_to referrer_policy requires tag target_hint expects_no_vary_search"""));
    private static final List<String> EAGERNESS = List.of("immediate", "eager", "moderate", "conservative");

    private ScriptJson() {}

    /** Returns what to do about the first fault of a script's text. It is {@code null} for every other type of script. */
    public static @Nullable String fault(String type, String text) {
        if (!type.equals("importmap") && !type.equals("speculationrules")) {
            return null;
        }
        try {
            if (Json.parse(text, "script") instanceof Map<?, ?> object) {
                return type.equals("importmap") ? importMapFault(object) : speculationFault(object);
            }
            return "Write one JSON object.";
        } catch (MarkupException e) {
            return "Write one JSON object: " + e.problems().get(0).message() + ".";
        }
    }

    private static @Nullable String importMapFault(Map<?, ?> map) {
        if (!IMPORT_MAP_KEYS.containsAll(map.keySet()) || !map.values().stream().allMatch(Map.class::isInstance)) {
            return "It takes the objects \"imports\", \"scopes\" and \"integrity\".";
        }
        List<Object> specifierMaps = new ArrayList<>();
        if (map.get("scopes") instanceof Map<?, ?> scopes) {
            specifierMaps.addAll(scopes.values());
        }
        if (map.get("imports") instanceof Map<?, ?> imports) {
            specifierMaps.add(imports);
        }
        boolean isValid = specifierMaps.stream()
                .allMatch(each -> each instanceof Map<?, ?> specifiers
                        && specifiers.entrySet().stream().allMatch(ScriptJson::isMapping));
        return isValid
                ? null
                : "Map each name to a URL that is absolute or starts with /, ./ or ../. "
                        + "If the name ends in /, so must the URL.";
    }

    private static boolean isMapping(Map.Entry<?, ?> mapping) {
        String name = String.valueOf(mapping.getKey());
        return !name.isEmpty()
                && mapping.getValue() instanceof String url
                && (url.matches("(?s)\\.{0,2}/.*") || !UrlSyntax.schemeOf(url).isEmpty())
                && (!name.endsWith("/") || url.endsWith("/"));
    }

    private static @Nullable String speculationFault(Map<?, ?> ruleSet) {
        Map<Object, Object> actions = new HashMap<>(ruleSet);
        actions.remove("tag");
        if (actions.isEmpty() || !Set.of("prefetch", "prerender").containsAll(actions.keySet())) {
            return "It takes the lists \"prefetch\" and \"prerender\".";
        }
        boolean isValid = actions.values().stream()
                .allMatch(
                        each -> each instanceof List<?> rules && rules.stream().allMatch(ScriptJson::isRule));
        return isValid
                ? null
                : "Each is a list of rules. A rule has either \"urls\" or one condition in \"where\", and "
                        + "its \"eagerness\" is " + Tokens.anyOf(EAGERNESS) + ".";
    }

    private static boolean isRule(@Nullable Object json) {
        if (!(json instanceof Map<?, ?> rule) || !RULE_KEYS.containsAll(rule.keySet())) {
            return false;
        }
        boolean isList = rule.containsKey("urls");
        return (!rule.containsKey("source") || (isList ? "list" : "document").equals(rule.get("source")))
                && (!rule.containsKey("eagerness") || EAGERNESS.contains(String.valueOf(rule.get("eagerness"))))
                && (isList
                        ? !rule.containsKey("where") && isListOf(rule.get("urls"), ScriptJson::isText)
                        : isCondition(rule.get("where")));
    }

    private static boolean isCondition(@Nullable Object json) {
        if (!(json instanceof Map<?, ?> condition)
                || condition.size() != (condition.containsKey("relative_to") ? 2 : 1)) {
            return false;
        }
        return isListOf(condition.get("and"), ScriptJson::isCondition)
                || isListOf(condition.get("or"), ScriptJson::isCondition)
                || isCondition(condition.get("not"))
                || isPatterns(condition.get("href_matches"))
                || isPatterns(condition.get("selector_matches"));
    }

    private static boolean isPatterns(@Nullable Object json) {
        Predicate<Object> isPattern = each -> isText(each) || each instanceof Map<?, ?>;
        return (json != null && isPattern.test(json)) || isListOf(json, isPattern);
    }

    private static boolean isListOf(@Nullable Object json, Predicate<Object> isItem) {
        return json instanceof List<?> items
                && !items.isEmpty()
                && items.stream().allMatch(isItem);
    }

    private static boolean isText(Object json) {
        return json instanceof String text && !text.isEmpty();
    }
}
