package dev.jsx4j.compiler.nesting;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** What walking one body has found, which is all that its users need to know of it. */
final class Effects {
    /** A source hands no more parents than this to its users. Each level of components could double their number. */
    private static final int MAX_FAMILIES = 32;

    final Map<NestingFault.Identity, NestingFault> faults = new LinkedHashMap<>();
    final Map<Spot.Landing, Placer.Destination> landings = new LinkedHashMap<>();

    /** The parents whose children are in order so far, but are partly for a user to give. */
    final List<OrderJudge.Family> families = new ArrayList<>();

    /** What stands at the body's top. */
    Siblings top = Siblings.ANY;

    /** The most definitions that any tag with no known parent has. */
    int readings = 1;

    void add(NestingFault fault) {
        fault.addTo(faults);
    }

    void add(OrderJudge.Family family) {
        NestingFault fault = OrderJudge.judge(family);
        if (fault != null) {
            add(fault);
        } else if (families.size() < MAX_FAMILIES && Siblings.holds(family.children(), Siblings.Awaited.class)) {
            families.add(family);
        }
    }

    /** Returns whether another walk of the same body in the same place has found the same. */
    boolean isSameAs(@Nullable Effects other) {
        return other != null
                && faults.keySet().equals(other.faults.keySet())
                && landings.keySet().equals(other.landings.keySet());
    }

    /**
     * Walks content that has no known parent. A tag may take other children in one parent than in the next, so the
     * content is at fault only if it is so in every reading of the tags at its top.
     */
    static <T> T inBestReading(IntFunction<T> walk, Function<T, Effects> effectsOf) {
        T first = walk.apply(0);
        Effects usual = effectsOf.apply(first);
        T best = first;
        for (int reading = 1; reading < usual.readings && !usual.faults.isEmpty(); reading++) {
            T other = walk.apply(reading);
            if (effectsOf.apply(other).faults.isEmpty()) {
                return other;
            } else if (effectsOf.apply(best).hasDirectFault()
                    && !effectsOf.apply(other).hasDirectFault()) {
                best = other;
            }
        }
        return best;
    }

    private boolean hasDirectFault() {
        return faults.values().stream().anyMatch(NestingFault::isDirect);
    }
}
