package dev.jsx4j.compiler.javac;

import dev.jsx4j.compiler.emit.Emitted;
import dev.jsx4j.compiler.emit.OutlineEmitter;
import dev.jsx4j.compiler.syntax.SourceOutline;
import dev.jsx4j.compiler.syntax.TagNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The Java from which javac learns what the tags of components name. It has only the members that they may name. */
final class TagOutlines {
    private final Set<String> simpleNames = new HashSet<>();
    private final Map<Unit, Emitted> outlines = new HashMap<>();

    TagOutlines(List<Unit> callers) {
        for (Unit caller : callers) {
            for (TagNode tag : caller.foreseeableTags) {
                simpleNames.add(tag.name().substring(tag.name().lastIndexOf('.') + 1));
            }
        }
    }

    Emitted of(Unit unit) {
        return outlines.computeIfAbsent(
                unit,
                key -> OutlineEmitter.emit(
                        SourceOutline.of(unit.source().text(), unit.syntax().code(), simpleNames::contains),
                        unit.foreseeableTags));
    }
}
