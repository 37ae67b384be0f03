package dev.jsx4j.slack.internal.stencil;

import dev.jsx4j.slack.internal.compose.TextFieldWriter;
import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.form.Kind;
import dev.jsx4j.slack.internal.form.Role;
import dev.jsx4j.slack.internal.payload.PayloadBuffer;
import dev.jsx4j.slack.internal.payload.Purpose;
import dev.jsx4j.slack.internal.payload.Totals;
import dev.jsx4j.slack.internal.prepared.FastPath;
import dev.jsx4j.slack.internal.prepared.Item;
import dev.jsx4j.slack.internal.prepared.Part;
import dev.jsx4j.slack.internal.prepared.PreparedTag;
import dev.jsx4j.slack.internal.prepared.Setting;
import dev.jsx4j.slack.internal.text.MrkdwnSyntax;
import dev.jsx4j.slack.internal.write.ObjectWriter;
import dev.jsx4j.spi.Plan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a tag's {@link Stencil} in three steps: put a made-up word in each hole, let the field-by-field writer write the
 * tag, and cut the words out of the JSON. So a stencil knows nothing of Block Kit, and cannot disagree with the writer.
 */
public final class StencilMaker {
    private static final int MAX_GAPS = 128;

    /** A letter that few templates hold. If one does hold a whole made-up word, the tag gets no stencil. */
    private static final char RARE_LETTER = 0xa000;

    /** The made-up word for one hole, and what the writer did with it. */
    private static final class Placeholder {
        final Plan.@Nullable Hole hole;
        final Plan.@Nullable Binding binding;
        final boolean isUrl;
        final String word;
        Gap.Syntax syntax;
        int maxLength = Field.UNLIMITED;

        Placeholder(Plan.@Nullable Hole hole, Plan.@Nullable Binding binding, boolean isUrl, int number) {
            this.hole = hole;
            this.binding = binding;
            this.isUrl = isUrl;
            this.word = (isUrl ? "https://" : "") + RARE_LETTER + "x" + number + RARE_LETTER;
            this.syntax = hole != null ? Gap.Syntax.PLAIN : Gap.Syntax.VALUE;
        }
    }

    private final List<Placeholder> placeholders = new ArrayList<>();

    /** Cleared when the tag has anything through which ordinary data could change the JSON outside its own gap. */
    private boolean isPossible = true;

    private StencilMaker() {}

    /** Returns the tag's stencil, or null if it must always be written field by field. */
    public static @Nullable FastPath make(PreparedTag tag) {
        StencilMaker maker = new StencilMaker();
        PreparedTag filled = maker.withPlaceholders(tag, false);
        if (!maker.isPossible) {
            return null;
        }
        PayloadBuffer out = new PayloadBuffer(Purpose.SEND);
        new ObjectWriter(out, new TextFieldWriter(out, maker::noteText), null).write(Item.Element.of(filled));
        String json = out.json.since(0);
        out.json.release();
        // A stencil only copies. It could not report a problem again, or note an <input> for the check of its modal.
        boolean onlyCopies = out.problems().isEmpty() && out.totals.holdsOnlyTextCounts();
        return maker.isPossible && onlyCopies ? maker.cutOutPlaceholders(json, out.totals) : null;
    }

    /** Learns the syntax and the room of the placeholders in one text. */
    private void noteText(StringBuilder text, Kind syntax, int maxLength) {
        List<Placeholder> inText =
                placeholders.stream().filter(one -> text.indexOf(one.word) >= 0).toList();
        int literalLength = text.length()
                - inText.stream().mapToInt(one -> one.word.length()).sum();
        for (Placeholder one : inText) {
            one.syntax = syntax == Kind.PLAIN_TEXT || syntax == Kind.STRING ? Gap.Syntax.PLAIN : Gap.Syntax.MRKDWN;
            one.maxLength = (maxLength - literalLength) / inText.size();
            // No gap knows Markdown's escapes.
            isPossible &= syntax != Kind.MARKDOWN;
        }
        // This text is about to be cut or refused, which with shorter data it might not be.
        isPossible &= inText.isEmpty() || text.length() <= maxLength;
    }

    private PreparedTag withPlaceholders(PreparedTag tag, boolean inMarkup) {
        int before = placeholders.size();
        Setting[] named = tag.named;
        isPossible &= named != null;
        List<Setting> settings = new ArrayList<>();
        for (int i = 0; named != null && i < named.length; i++) {
            settings.add(withPlaceholder(named[i]));
        }
        Role role = tag.form.role;
        List<Part> children = new ArrayList<>();
        for (int i = 0; i < tag.children.length && isPossible; i++) {
            children.add(withPlaceholders(tag.children[i], inMarkup || role.isInline() || role.isParagraph()));
        }
        // A menu compares its data with its initial options, and a date rewrites its format.
        boolean readsItsData = tag.form.initial != null || tag.form.tag().equals("date");
        isPossible &= !readsItsData || placeholders.size() == before;
        return PreparedTag.once(tag.form, tag.place, tag.location, settings, children, PreparedTag.Undecided.NOTHING);
    }

    private Part withPlaceholders(Part part, boolean inMarkup) {
        if (part instanceof PreparedTag tag) {
            return withPlaceholders(tag, inMarkup);
        } else if (part instanceof Part.Hole hole) {
            return new Part.Text(newWord(hole.hole(), null, false), false);
        }
        // Whether the * in <b>{a}*{b}</b> needs a look-alike depends on the data next to it.
        isPossible &= !(inMarkup && part instanceof Part.Text text && MrkdwnSyntax.hasMarker(text.text()));
        return part;
    }

    private Setting withPlaceholder(Setting setting) {
        if (setting.binding() == null) {
            return setting;
        }
        // Attributes of other kinds are converted, as a moment is, or steer the writer, as truncate does.
        Kind kind = setting.field().kind();
        isPossible &= kind.isPlainValue() || kind.isUrl() || kind.isText();
        return new Setting(setting.name(), setting.field(), newWord(null, setting.binding(), kind.isUrl()), null, null);
    }

    private String newWord(Plan.@Nullable Hole hole, Plan.@Nullable Binding binding, boolean isUrl) {
        Placeholder placeholder = new Placeholder(hole, binding, isUrl, placeholders.size());
        placeholders.add(placeholder);
        isPossible &= placeholders.size() <= MAX_GAPS;
        return placeholder.word;
    }

    /** Returns null unless each word stands in the JSON exactly once. */
    private @Nullable Stencil cutOutPlaceholders(String json, Totals totals) {
        placeholders.sort(Comparator.comparingInt(one -> json.indexOf(one.word)));
        List<String> pieces = new ArrayList<>();
        List<Gap> gaps = new ArrayList<>();
        int characters = totals.characters;
        int pieceStart = 0;
        for (Placeholder one : placeholders) {
            // A whole value may be a number or a flag in a render, so its quotes go too.
            String written = one.syntax == Gap.Syntax.VALUE ? '"' + one.word + '"' : one.word;
            int start = json.indexOf(written);
            if (start < 0 || json.indexOf(one.word) != json.lastIndexOf(one.word)) {
                return null;
            }
            int end = start + written.length();
            boolean touchesMarker = json.charAt(start - 1) == MrkdwnSyntax.ZERO_WIDTH_SPACE
                    || json.charAt(end) == MrkdwnSyntax.ZERO_WIDTH_SPACE;
            pieces.add(json.substring(pieceStart, start));
            gaps.add(new Gap(one.hole, one.binding, one.syntax, one.isUrl, one.maxLength, touchesMarker));
            characters -= one.syntax == Gap.Syntax.VALUE ? 0 : one.word.length();
            pieceStart = end;
        }
        pieces.add(json.substring(pieceStart));
        return new Stencil(pieces, gaps, characters, totals.formattedStrings);
    }
}
