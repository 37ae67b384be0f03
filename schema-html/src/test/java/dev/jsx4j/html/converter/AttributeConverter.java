package dev.jsx4j.html.converter;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns one attribute of the source into JSON Schema. */
final class AttributeConverter {
    static final String DEFS = "#/$defs/";

    private static final Pattern KEYWORD_CONDITION = Pattern.compile("\\[(type|rel)~?='([a-z-]+)' i]");
    private static final Pattern PRESENCE_CONDITION = Pattern.compile("(\\[[a-z]+])+");

    private final Data types;
    private final Data values;
    private final AttributeNotes notes;

    AttributeConverter(Data types, Data values, AttributeNotes notes) {
        this.types = types;
        this.values = values;
        this.notes = notes;
    }

    /**
     * Returns, for example, <code>{"$ref": "#/$defs/count", "description": "The width in CSS pixels."}</code>.
     *
     * @param element the id of its element, or nothing for one of a group
     */
    Map<String, Object> convert(String scope, String element, String name, Data source) {
        String value = notes.value(scope, element, name);
        if (value.isEmpty()) {
            value = valueOf(source.get("type"), scope, name);
        }
        Map<String, Object> schema = schemaOf(value, name, !scope.equals("svg"));
        String description = notes.description(scope, element, name);
        if (!description.isEmpty()) {
            schema.put("description", description);
        } else if (!value.endsWith("handler")) {
            throw new IllegalStateException("Describe the " + scope + " attribute " + element + "@" + name);
        }
        return schema;
    }

    /** Returns as traits those conditions of the source that concern the element's other attributes. */
    static Map<String, Object> conditionsOf(Data source) {
        String subject = "";
        List<String> keywords = new ArrayList<>();
        for (Data alternative : source.get("condition").items()) {
            String selector = alternative.text();
            Matcher keyword = KEYWORD_CONDITION.matcher(selector);
            if (keyword.matches()) {
                subject = keyword.group(1);
                keywords.add(keyword.group(2));
            } else if (PRESENCE_CONDITION.matcher(selector).matches()
                    && source.get("condition").items().size() == 1) {
                return Map.of(
                        "needs", List.of(selector.replaceAll("^\\[|]$", "").split("]\\[", -1)));
            } else if (!selector.equals(":not([type])")) {
                return Map.of();
            }
        }
        return keywords.isEmpty() ? Map.of() : Map.of("onlyIf", Map.of(subject, keywords));
    }

    /** Adds traits. Those of the value's definition are repeated, since the nearest {@code traits} hides them. */
    void addTraits(Map<String, Object> schema, Map<String, Object> added) {
        if (!added.isEmpty()) {
            Data own = new Data(schema);
            Data inherited =
                    values.get(own.get("$ref").text().replace(DEFS, "")).get("traits");
            schema.put(
                    "traits",
                    own.get("traits").or(inherited).with(new Data(added)).value());
        }
    }

    private String valueOf(Data type, String scope, String name) {
        if (type.get("enum").isPresent()) {
            List<String> options = type.get("enum").words();
            return "["
                    + String.join(
                            " ",
                            options.stream().map(o -> o.isEmpty() ? "\"\"" : o).toList()) + "]";
        } else if (types.get(type.text()).isPresent()) {
            return types.get(type.text()).text();
        } else if (name.startsWith("on")) {
            return "handler";
        } else if (scope.equals("svg")) {
            return "text";
        }
        throw new IllegalStateException("Give a value type for the " + scope + " attribute " + name);
    }

    private Map<String, Object> schemaOf(String value, String name, boolean ignoresCase) {
        Map<String, Object> schema = new LinkedHashMap<>();
        if (value.equals("flag")) {
            schema.put("enum", List.of(true, false, "", name));
            schema.put("ignoreCase", true);
            schema.put("traits", Map.of("boolean", true));
        } else if (value.startsWith("[")) {
            schema.put("enum", optionsOf(value));
            if (ignoresCase) {
                schema.put("ignoreCase", true);
            }
        } else if (values.get(value).isPresent()) {
            schema.put("$ref", DEFS + value);
        } else {
            throw new IllegalStateException("values.json has no " + value);
        }
        return schema;
    }

    private static List<Object> optionsOf(String bracketed) {
        List<Object> options = new ArrayList<>();
        for (String option : bracketed.substring(1, bracketed.length() - 1).split(" ", -1)) {
            options.add(option.replace("\"", ""));
        }
        if (options.contains("true")) {
            options.addAll(0, List.of(true, false));
        }
        return options;
    }
}
