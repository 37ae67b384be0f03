package dev.jsx4j.html.converter;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Makes the table of which roles each element may have, and which attributes each role takes. */
final class AriaConverter {
    private final Source source;
    private final Data corrections;
    private final Set<String> global = new TreeSet<>();
    private final Map<String, Data> roles = new TreeMap<>();
    /** What any version of ARIA lets a role have: pages and browsers outlive each. */
    private final Map<String, Set<String>> supported = new TreeMap<>();

    AriaConverter(Source source, Data corrections) {
        this.source = source;
        this.corrections = corrections;
        source.group("#aria").forEach((name, property) -> {
            if (property.get("isGlobal").isTrue()) {
                global.add(name);
            }
        });
        for (String version : List.of("1.1", "1.2", "1.3")) {
            for (String kind : List.of("roles", "graphicsRoles", "dpubRoles")) {
                source.aria().get(version).get(kind).items().forEach(this::addRole);
            }
        }
        corrections.get("dropRoles").words().forEach(roles::remove);
    }

    List<String> roleNames() {
        return List.copyOf(roles.keySet());
    }

    Map<String, Object> convert(List<Entry> entries) {
        Map<String, Object> roleTable = new LinkedHashMap<>();
        roles.forEach((name, role) -> roleTable.put(name, role(name, role)));
        Map<String, Object> elementTable = new LinkedHashMap<>();
        for (Entry entry : entries) {
            if (!entry.get("tagPattern").isPresent()) {
                Data aria = source.element(entry.sourceName()).get("aria");
                variantsOf(entry, aria).forEach((key, variant) -> elementTable.put(key, element(key, variant)));
            }
        }
        Map<String, Object> table = new LinkedHashMap<>();
        table.put("global", List.copyOf(global));
        table.put("roles", roleTable);
        table.put("elements", elementTable);
        return table;
    }

    private void addRole(Data role) {
        String name = role.get("name").text();
        if (!role.get("isAbstract").isTrue()) {
            roles.put(name, role);
            Set<String> names = supported.computeIfAbsent(name, key -> new TreeSet<>());
            role.get("ownedProperties")
                    .items()
                    .forEach(property -> names.add(property.get("name").text()));
            names.addAll(corrections.get("roles").get(name).get("takes").words());
            names.removeAll(global);
        }
    }

    private Map<String, Object> role(String name, Data role) {
        Data ours = corrections.get("roles").get(name);
        List<String> required = role.get("ownedProperties").items().stream()
                .filter(property -> property.get("required").isTrue())
                .map(property -> property.get("name").text())
                .toList();
        Map<String, Object> row = new LinkedHashMap<>();
        put(row, "takes", List.copyOf(supported.get(name)));
        put(row, "required", ours.get("required").or(new Data(required)).words());
        put(row, "within", ours.get("within").or(new Data(contextsOf(role))).words());
        if (ours.get("nameless")
                .or(new Data(!role.get("prohibitedProperties").items().isEmpty()))
                .isTrue()) {
            row.put("nameless", true);
        }
        return row;
    }

    private List<String> contextsOf(Data role) {
        return role.get("requiredContextRole").words().stream()
                .filter(roles::containsKey)
                .toList();
    }

    /** Links and inputs have a row for each state of the attribute that decides their role. */
    private Map<String, Data> variantsOf(Entry entry, Data aria) {
        Map<String, Data> variants = new LinkedHashMap<>();
        Map<String, Data> conditions = aria.get("conditions").members();
        if (conditions.containsKey(":not([href])")) {
            variants.put(entry.id(), aria.with(conditions.get(":not([href])")));
            variants.put(entry.id() + "[href]", aria);
        } else if (entry.id().equals("input")) {
            Data types = source.element("input").get("attributes").get("type");
            for (String type : types.get("type").get("enum").words()) {
                variants.put("input[type=" + type + "]", aria.with(condition(conditions, "^\\[type='" + type + "'.*")));
            }
            variants.put("input[list]", aria.with(condition(conditions, ".*\\)\\[list]")));
        } else {
            variants.put(entry.id(), aria);
        }
        return variants;
    }

    private static Data condition(Map<String, Data> conditions, String selectorPattern) {
        return conditions.keySet().stream()
                .filter(selector -> selector.matches(selectorPattern))
                .findFirst()
                .map(conditions::get)
                .orElse(Data.MISSING);
    }

    private Map<String, Object> element(String key, Data aria) {
        Data ours = correctionsOf(key);
        String implicit = ours.get("role").or(aria.get("implicitRole")).text();
        Map<String, Object> row = new LinkedHashMap<>();
        if (roles.containsKey(implicit)) {
            row.put("role", implicit);
        }
        Data permitted = ours.get("anyRole").or(aria.get("permittedRoles"));
        if (permitted.value() instanceof List<?> || Boolean.FALSE.equals(permitted.value())) {
            Set<String> names = new TreeSet<>(ours.get("roles").words());
            permitted
                    .items()
                    .forEach(role -> names.add(role.get("name").or(role).text()));
            names.add(implicit);
            names.retainAll(roles.keySet());
            row.put("roles", List.copyOf(names));
        }
        Set<String> takes = new TreeSet<>(ours.get("takes").words());
        aria.get("properties").get("role").words().forEach(role -> takes.addAll(supported.get(role)));
        takes.removeAll(supported.getOrDefault(implicit, Set.of()));
        put(row, "takes", List.copyOf(takes));
        put(row, "refuses", ours.get("refuses").words());
        if (ours.get("only").isPresent()) {
            row.put("only", ours.get("only").words());
        }
        if (ours.get("nameless").or(aria.get("namingProhibited")).isTrue()) {
            row.put("nameless", true);
        }
        return row;
    }

    /** A key of the corrections lists the elements that it is for. */
    private Data correctionsOf(String element) {
        Data merged = Data.MISSING;
        for (Map.Entry<String, Data> row : corrections.get("elements").members().entrySet()) {
            if (new Data(row.getKey()).words().contains(element)) {
                merged = merged.with(row.getValue());
            }
        }
        return merged;
    }

    private static void put(Map<String, Object> row, String key, List<String> names) {
        if (!names.isEmpty()) {
            row.put(key, new ArrayList<>(names));
        }
    }
}
