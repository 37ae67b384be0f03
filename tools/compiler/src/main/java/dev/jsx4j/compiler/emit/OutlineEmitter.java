package dev.jsx4j.compiler.emit;

import dev.jsx4j.compiler.syntax.SourceOutline;
import dev.jsx4j.compiler.syntax.TagNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Emits a file's outline with the names of its components' tags. Each is the type of a parameter in the class around
 * the tag, which javac resolves without attributing any code. <code>&lt;Card/&gt;</code> becomes:
 *
 * <pre>void $jsx4j(Card $jsx4j);</pre>
 */
public final class OutlineEmitter {
    private OutlineEmitter() {}

    /** Returns Java in which each tag that stands in a class has a witness. It has no way back to the template. */
    public static Emitted emit(SourceOutline outline, List<TagNode> components) {
        Set<String> simpleNames = new HashSet<>();
        components.forEach(tag -> simpleNames.add((tag.name() + ".").substring(0, (tag.name() + ".").indexOf('.'))));
        Emitted emitted = new Emitted();
        StringBuilder java = new StringBuilder(outline.header(simpleNames));
        String types = outline.types();
        List<TagNode> unplaced = new ArrayList<>(components);
        int copied = 0;
        for (SourceOutline.TypeBody body : outline.bodies()) {
            java.append(types, copied, body.endInTypes());
            copied = body.endInTypes();
            Map<String, Integer> witnesses = new HashMap<>();
            for (TagNode tag : unplaced) {
                if (tag.start() > body.start() && tag.start() < body.end()) {
                    emitted.witnesses.put(
                            tag.start(), witnesses.computeIfAbsent(tag.name(), name -> writeWitness(name, java)));
                }
            }
            unplaced.removeIf(tag -> emitted.witnesses.containsKey(tag.start()));
        }
        emitted.java = java.append(types, copied, types.length()).toString();
        return emitted;
    }

    /** The semicolon ends the constants of an enum. */
    private static int writeWitness(String typeName, StringBuilder java) {
        int offset = java.append("; void " + Emitted.WITNESS + "(").length();
        java.append(typeName + " " + Emitted.WITNESS + ");");
        return offset;
    }
}
