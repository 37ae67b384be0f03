package dev.jsx4j.compiler.emit;

import dev.jsx4j.compiler.syntax.AttributeNode;
import dev.jsx4j.compiler.syntax.Child;
import dev.jsx4j.compiler.syntax.Code;
import dev.jsx4j.compiler.syntax.TagNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the emitter needs to know of one file and only javac can tell: the constructor call for each component's tag,
 * and the Java types of attributes. The checker adds to it after each pass of javac.
 */
public final class Facts {
    private final Map<Integer, Expr> calls = new HashMap<>();
    private final Map<Integer, @Nullable String> targetTypes = new HashMap<>();
    private final Set<Integer> capitalisedHostTags = new HashSet<>();
    private int version;

    /** Returns a number that changes whenever the Java would. */
    public int version() {
        return version;
    }

    /**
     * Returns the constructor call for a component's tag. Until its record is known, this is a draft that only lists
     * the tag's name and values, so that javac gives each a type.
     */
    public Expr call(TagNode component) {
        Expr planned = calls.get(component.start());
        return planned != null ? planned : draft(component);
    }

    /** Notes that a capitalised tag names no component, and is one of the host's. The file must be parsed again. */
    public void noteHostTag(TagNode tag) {
        version += capitalisedHostTags.add(tag.start()) ? 1 : 0;
    }

    /** Returns the offsets of the tags that {@link #noteHostTag} was told of. */
    public Set<Integer> capitalisedHostTags() {
        return Collections.unmodifiableSet(capitalisedHostTags);
    }

    /** Drops the planned calls, so that each is a draft again. */
    public void forgetCalls() {
        version++;
        calls.clear();
    }

    public void plan(TagNode component, Expr call) {
        version += call.equals(calls.put(component.start(), call)) ? 0 : 1;
    }

    /** Returns the Java type that the schema demands of an attribute's value, as far as that is known. */
    @Nullable
    String targetType(Code value, Supplier<@Nullable String> guess) {
        if (!targetTypes.containsKey(value.start())) {
            targetTypes.put(value.start(), guess.get());
        }
        return targetTypes.get(value.start());
    }

    public void setTargetType(Code value, @Nullable String javaType) {
        version += Objects.equals(javaType, targetTypes.put(value.start(), javaType)) ? 0 : 1;
    }

    private static Expr draft(TagNode component) {
        List<Expr> parts = new ArrayList<>();
        if (component.namesType()) {
            Expr witness = new Expr.Witness(component, Expr.around("(", new Expr.TypeName(component), ") null"));
            parts.add(new Expr.At(component.nameStart(), Expectation.SILENT, witness));
        }
        for (AttributeNode attribute : component.attributes()) {
            if (attribute.code().literal() == null) {
                parts.add(new Expr.Copy(attribute.code(), Expr.Role.UNPLACED));
            }
        }
        for (Child child : TagNode.dissolved(component.children())) {
            if (child instanceof TagNode) {
                parts.add(new Expr.Fill(List.of(child)));
            } else if (child instanceof Child.Hole hole && child.literalText() == null) {
                parts.add(new Expr.Copy(hole.code(), Expr.Role.UNPLACED));
            }
        }
        return Expr.around("(", Expr.array(parts), " == null ? null : null)");
    }
}
