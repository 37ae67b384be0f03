package dev.jsx4j.slack.internal.form;

import java.util.List;
import java.util.Map;

/** Which fields of an element must be set, and which cannot be together. */
public final class Presence {
    /** Some fields, and the same as a set of {@link Field#bit()}s. */
    public record Group(List<Field> fields, long bits) {}

    /** Of each group, at least one field is set. */
    public final Group[] needs;

    /** Of each pair, at most one is set. */
    public final Group[] excludes;

    /** Of each pair, the first needs the second. */
    public final Group[] depends;

    Presence(Traits traits, Map<String, Field> fields) {
        Traits dependents = traits.object("depends");
        List<List<String>> pairs = dependents.names().stream()
                .map(name -> List.of(name, String.valueOf(dependents.string(name))))
                .toList();
        this.needs = groups(traits.groups("needs"), fields);
        this.excludes = groups(traits.groups("excludes"), fields);
        this.depends = groups(pairs, fields);
    }

    /** Returns the bits of the fields that cannot be set together with those that are. */
    public long excludedBy(long present) {
        long excluded = 0;
        for (Group pair : excludes) {
            excluded |= (present & pair.bits) != 0 ? pair.bits & ~present : 0;
        }
        return excluded;
    }

    private static Group[] groups(List<List<String>> groups, Map<String, Field> fields) {
        return groups.stream()
                .map(names -> names.stream().map(name -> find(name, fields)).toList())
                .map(group -> new Group(group, Form.bits(group)))
                .toArray(Group[]::new);
    }

    private static Field find(String name, Map<String, Field> fields) {
        Field field = fields.get(name);
        if (field == null) {
            String message = "a trait names the field '" + name + "', which its element lacks";
            throw Traits.invalid(message, List.copyOf(fields.keySet()));
        }
        return field;
    }
}
