package dev.jsx4j.slack.internal.write;

import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.form.Kind;
import dev.jsx4j.slack.internal.form.Role;
import dev.jsx4j.slack.internal.text.Syntax;
import dev.jsx4j.spi.Plan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a {@link Stencil} by having the full writer write a tag with a made-up word in each hole, and cutting those words
 * out. So a stencil knows nothing of Block Kit, and cannot disagree with the writer about it.
 */
final class Tracer {
    private static final int MAX_GAPS = 128;

    /** A letter that few templates hold. If one does, its word is found twice and the tag gets no stencil. */
    private static final char RARE_LETTER = 0xa000;

    /** A made-up word, and what became of it. */
    private static final class Probe {
        final Plan.@Nullable Hole hole;
        final Plan.@Nullable Binding binding;
        final boolean isUrl;
        final String word;
        Gap.Place place;
        int room = Field.UNLIMITED;

        Probe(Plan.@Nullable Hole hole, Plan.@Nullable Binding binding, boolean isUrl, int number) {
            this.hole = hole;
            this.binding = binding;
            this.isUrl = isUrl;
            this.word = (isUrl ? "https://" : "") + RARE_LETTER + "x" + number + RARE_LETTER;
            this.place = hole != null ? Gap.Place.PLAIN : Gap.Place.VALUE;
        }
    }

    private final List<Probe> probes = new ArrayList<>();

    /** Cleared on meeting anything through which ordinary data could change more than its own place. */
    private boolean isTraceable = true;

    private Tracer() {}

    /** Returns null if the tag must always be written in full. */
    static @Nullable Stencil trace(Tag tag) {
        Tracer tracer = new Tracer();
        Tag probed = tracer.probed(tag, false);
        if (!tracer.isTraceable) {
            return null;
        }
        Output out = new Output(tracer);
        out.objects.write(Item.Element.of(probed));
        String json = out.json.since(0);
        out.json.release();
        return tracer.isTraceable && out.totals.effects == 0 ? tracer.cut(json, out.totals) : null;
    }

    /** Notes a text as the writer composed it. */
    void noteText(StringBuilder text, Kind syntax, int max) {
        List<Probe> inText =
                probes.stream().filter(probe -> text.indexOf(probe.word) >= 0).toList();
        int literal = text.length()
                - inText.stream().mapToInt(probe -> probe.word.length()).sum();
        for (Probe probe : inText) {
            probe.place = syntax == Kind.PLAIN_TEXT || syntax == Kind.STRING ? Gap.Place.PLAIN : Gap.Place.MRKDWN;
            probe.room = (max - literal) / inText.size();
            isTraceable &= syntax != Kind.MARKDOWN;
        }
        // A text that was cut might not have been with shorter data.
        isTraceable &= inText.isEmpty() || text.length() <= max;
    }

    private Tag probed(Tag tag, boolean inMarkup) {
        int before = probes.size();
        Setting[] named = tag.named;
        isTraceable &= named != null;
        List<Setting> settings = new ArrayList<>();
        for (int i = 0; named != null && i < named.length; i++) {
            settings.add(probed(named[i]));
        }
        Role role = tag.form.role;
        List<Part> children = new ArrayList<>();
        for (int i = 0; i < tag.children.length && isTraceable; i++) {
            children.add(probed(tag.children[i], inMarkup || role.isInline() || role.isParagraph()));
        }
        // A menu compares its data with its initial options, and a date rewrites its format.
        isTraceable &= probes.size() == before
                || (tag.form.initial == null && !tag.form.tag().equals("date"));
        return Tag.once(tag.form, tag.place, tag.location, settings, children, Tag.Undecided.NOTHING);
    }

    private Part probed(Part part, boolean inMarkup) {
        if (part instanceof Tag tag) {
            return probed(tag, inMarkup);
        } else if (part instanceof Part.Hole hole) {
            return new Part.Text(probe(hole.hole(), null, false), false);
        }
        // Whether a marker inside markup is defused depends on its neighbours.
        isTraceable &= !(inMarkup && part instanceof Part.Text text && Syntax.hasMarker(text.text()));
        return part;
    }

    private Setting probed(Setting setting) {
        Kind kind = setting.field().kind();
        if (setting.binding() == null) {
            return setting;
        }
        isTraceable &= kind == Kind.VALUE || kind.isUrl() || kind.isText();
        return new Setting(setting.name(), setting.field(), probe(null, setting.binding(), kind.isUrl()), null, null);
    }

    private String probe(Plan.@Nullable Hole hole, Plan.@Nullable Binding binding, boolean isUrl) {
        Probe probe = new Probe(hole, binding, isUrl, probes.size());
        probes.add(probe);
        isTraceable &= probes.size() <= MAX_GAPS;
        return probe.word;
    }

    private @Nullable Stencil cut(String json, Totals totals) {
        probes.sort(Comparator.comparingInt(probe -> json.indexOf(probe.word)));
        List<String> pieces = new ArrayList<>();
        List<Gap> gaps = new ArrayList<>();
        int characters = totals.characters;
        int pieceStart = 0;
        for (Probe probe : probes) {
            String found = probe.place == Gap.Place.VALUE ? '"' + probe.word + '"' : probe.word;
            int start = json.indexOf(found);
            if (start < 0 || json.indexOf(probe.word) != json.lastIndexOf(probe.word)) {
                return null;
            }
            int end = start + found.length();
            boolean touchesMarker =
                    json.charAt(start - 1) == Syntax.ZERO_WIDTH_SPACE || json.charAt(end) == Syntax.ZERO_WIDTH_SPACE;
            pieces.add(json.substring(pieceStart, start));
            gaps.add(new Gap(probe.hole, probe.binding, probe.place, probe.isUrl, probe.room, touchesMarker));
            characters -= probe.place == Gap.Place.VALUE ? 0 : probe.word.length();
            pieceStart = end;
        }
        pieces.add(json.substring(pieceStart));
        return new Stencil(pieces, gaps, characters, totals.formattedStrings);
    }
}
