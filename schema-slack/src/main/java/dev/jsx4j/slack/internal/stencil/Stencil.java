package dev.jsx4j.slack.internal.stencil;

import dev.jsx4j.slack.internal.json.JsonBuffer;
import dev.jsx4j.slack.internal.prepared.FastPath;
import dev.jsx4j.spi.Markup;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tag's finished JSON, with gaps for its data. For {@code <header>Hi {name}</header>} it is:
 *
 * <pre>{@code {"type":"header","text":{"type":"plain_text","text":"Hi GAP"}}}</pre>
 *
 * Most data is ordinary text that changes nothing around it, and then writing the tag is copying. If a gap declines its
 * data, the stencil takes back what it wrote, and the tag is written field by field.
 */
final class Stencil implements FastPath {
    /** The JSON before each gap, and after the last. */
    private final char[][] pieces;

    private final Gap[] gaps;

    /** How many characters of text the pieces hold. Sums over a payload, such as that of all tables, need it. */
    private final int characters;

    private final int formattedStrings;

    /**
     * The gap that declined last. A hole that held markup once, as a loop does, usually does so every time, and asking it
     * first spares copying the pieces before it in vain. It is only a hint, so threads may race to set it.
     */
    private @Nullable Gap lastToDecline;

    Stencil(List<String> pieces, List<Gap> gaps, int characters, int formattedStrings) {
        this.pieces = pieces.stream().map(String::toCharArray).toArray(char[][]::new);
        this.gaps = gaps.toArray(new Gap[0]);
        this.characters = characters;
        this.formattedStrings = formattedStrings;
    }

    @Override
    public int write(Markup<?> markup, JsonBuffer json) {
        Gap likelyToDecline = lastToDecline;
        if (likelyToDecline != null && likelyToDecline.holdsMarkup(markup)) {
            return DECLINED;
        }
        int start = json.length();
        int written = characters;
        for (int i = 0; i < gaps.length; i++) {
            json.raw(pieces[i]);
            int filled = gaps[i].fill(markup, json);
            if (filled == DECLINED) {
                lastToDecline = gaps[i];
                json.rewind(start);
                return DECLINED;
            }
            written += filled;
        }
        json.raw(pieces[gaps.length]);
        return written;
    }

    @Override
    public int formattedStrings() {
        return formattedStrings;
    }
}
