package dev.jsx4j.internal.element;

import dev.jsx4j.Location;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The constant part of a markup expression. The shape of <code>&lt;link to={url}&gt;See {name}&lt;/link&gt;</code> has
 * the tag, the text and two <em>slots</em>, which stand for the values of {@code url} and {@code name}. Slots are
 * numbered from 0 in the order they are written.
 */
public final class Shape {
    /** The attribute that waives error codes. It belongs to no host, and no renderer sees it. */
    public static final String ALLOW = "jsx4j:allow";

    /** A tag, a text or a hole. */
    public sealed interface Part {}

    /** A host element. Its location is that of its name. */
    public record Tag(String name, List<Setting> settings, List<Part> children, Location location) implements Part {
        public boolean hasSpread() {
            for (Setting setting : settings) {
                if (setting instanceof Spread) {
                    return true;
                }
            }
            return false;
        }
    }

    /** Literal text, never empty. */
    public record Text(String text, Location location) implements Part {}

    /** Content from a slot. */
    public record Hole(int slot, Location location) implements Part {}

    /** Something that sets attributes. Where several set one name, the last wins. */
    public sealed interface Setting {}

    /** An attribute that is a {@code String}, {@code Boolean} or {@code Number}, or in a tree any JSON value. */
    public record Literal(String name, Object value, Location location) implements Setting {}

    /** An attribute from a slot. */
    public record Bound(String name, int slot, Location location) implements Setting {}

    /** Attributes from a map or a record in a slot. */
    public record Spread(int slot, Location location) implements Setting {}

    enum SlotKind {
        CONTENT,
        ATTRIBUTE,
        SPREAD
    }

    /** A place for a value, below {@code depth} tags of this shape. */
    record Slot(SlotKind kind, int depth, Location location) {}

    /** One hole and nothing else. It belongs to no host. */
    public static final Shape FRAGMENT = new Shape(null, List.of(new Hole(0, Location.UNKNOWN)));

    private final @Nullable Class<?> host;
    private final @Nullable ClassLoader origin;
    private final List<Part> parts;
    final Slot[] slots;

    /** How deep tags nest in this shape. */
    final int depth;
    /** The shapes that this one becomes once its spreads are known, or {@code null} if it has no spread. */
    final @Nullable SpreadVariants variants;
    /** Whether the shape is one hole and nothing else. That of {@code <Card/>} is, since a component fills a hole. */
    final boolean isBareHole;

    /** The newest plan. A race loses one, which is then made again. */
    private volatile @Nullable CachedPlan plans;

    public Shape(@Nullable Class<?> host, List<Part> parts) {
        this(host, null, parts);
    }

    Shape(@Nullable Class<?> host, @Nullable ClassLoader origin, List<Part> parts) {
        List<Slot> found = new ArrayList<>();
        this.host = host;
        this.origin = origin;
        this.parts = List.copyOf(parts);
        this.depth = collectSlots(parts, 0, found);
        this.slots = found.toArray(new Slot[0]);
        this.variants = hasSpread(slots) ? new SpreadVariants() : null;
        this.isBareHole = parts.size() == 1 && parts.get(0) instanceof Hole;
    }

    public @Nullable Class<?> host() {
        return host;
    }

    /** Returns the class loader of the template that this shape comes from, or {@code null} if it has no template. */
    @Nullable
    ClassLoader origin() {
        return origin;
    }

    /** Returns whether both shapes come from templates of one host and one class loader. */
    boolean isBeside(Shape other) {
        return origin != null && origin == other.origin && host == other.host;
    }

    public List<Part> parts() {
        return parts;
    }

    public @Nullable CachedPlan planFor(Object place) {
        CachedPlan plan = plans;
        while (plan != null && plan.place != place) {
            plan = plan.older;
        }
        return plan;
    }

    public void cache(CachedPlan plan) {
        plan.putBefore(plans);
        plans = plan;
    }

    /** Adds the slots of {@code parts} to {@code slots}, and returns the depth of the deepest tag. */
    private static int collectSlots(List<Part> parts, int depth, List<Slot> slots) {
        int deepest = depth;
        for (Part part : parts) {
            if (part instanceof Hole hole) {
                add(slots, hole.slot(), new Slot(SlotKind.CONTENT, depth, hole.location()));
            } else if (part instanceof Tag tag) {
                for (Setting setting : tag.settings()) {
                    if (setting instanceof Bound bound) {
                        add(slots, bound.slot(), new Slot(SlotKind.ATTRIBUTE, depth, bound.location()));
                    } else if (setting instanceof Spread spread) {
                        add(slots, spread.slot(), new Slot(SlotKind.SPREAD, depth, spread.location()));
                    }
                }
                deepest = Math.max(deepest, collectSlots(tag.children(), depth + 1, slots));
            }
        }
        return deepest;
    }

    private static boolean hasSpread(Slot[] slots) {
        for (Slot slot : slots) {
            if (slot.kind() == SlotKind.SPREAD) {
                return true;
            }
        }
        return false;
    }

    private static void add(List<Slot> slots, int number, Slot slot) {
        if (number != slots.size()) {
            throw new IllegalArgumentException("Slot " + number + " stands where slot " + slots.size() + " belongs");
        }
        slots.add(slot);
    }
}
