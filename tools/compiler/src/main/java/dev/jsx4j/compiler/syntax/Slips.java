package dev.jsx4j.compiler.syntax;

import dev.jsx4j.compiler.source.CompilerCodes;
import dev.jsx4j.compiler.syntax.Slip.Effect;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Collects slips. After one that damages a markup expression, the later ones in it are dropped, since they would
 * mislead.
 */
final class Slips {
    /** Explaining a slip may read the rest of the file, so a bound on slips keeps the parser linear. */
    private static final int MAX_SLIPS = 200;

    /** Unwinds the parser when going on would cost too much. */
    static final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1;

        Abandoned() {
            super(null, null, false, false);
        }
    }

    private final List<Slip> slips = new ArrayList<>();
    private final List<TagNode> damaged = new ArrayList<>();
    private int errors;
    private int warnings;

    /** The damaging slip of the outermost markup expression that is being read. */
    private @Nullable Slip damage;

    void warn(int start, int end, String code, String message, Supplier<String> advice) {
        if (damage == null && warnings++ < MAX_SLIPS) {
            slips.add(new Slip(Effect.WARNING, start, end, code, message, advice.get()));
        }
    }

    void repaired(int start, int end, String code, String message, String advice) {
        add(new Slip(Effect.REPAIRED, start, end, code, message, advice));
    }

    void damaging(int start, int end, String code, String message, String advice) {
        add(new Slip(Effect.DAMAGING, start, end, code, message, advice));
    }

    /** Takes back the slips in a tag that never closes: they were found in Java that was mistaken for its content. */
    void retractFrom(int offset) {
        if (damage == null || (damage.start() >= offset && damage.code().equals(CompilerCodes.UNCLOSED_TAG))) {
            slips.removeIf(slip -> slip.start() >= offset);
            damage = null;
        }
    }

    Abandoned abandon(int start, int end, String code, String message, String advice) {
        damaging(start, end, code, message, advice);
        return new Abandoned();
    }

    void endExpression(TagNode outermost) {
        if (damage != null) {
            damaged.add(outermost);
            damage = null;
        }
    }

    List<Slip> all() {
        return List.copyOf(slips);
    }

    List<TagNode> damaged() {
        return List.copyOf(damaged);
    }

    private void add(Slip slip) {
        if (damage == null) {
            slips.add(slip);
            damage = slip.effect() == Effect.DAMAGING ? slip : null;
        }
        if (++errors > MAX_SLIPS) {
            throw new Abandoned();
        }
    }
}
