package dev.jsx4j.slack.internal.compose;

import dev.jsx4j.slack.internal.codes.SlackCodes;
import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.form.Role;
import dev.jsx4j.slack.internal.form.Style;
import dev.jsx4j.slack.internal.markdown.MarkdownBuilder;
import dev.jsx4j.slack.internal.mrkdwn.MrkdwnBuilder;
import dev.jsx4j.slack.internal.payload.PayloadBuffer;
import dev.jsx4j.slack.internal.prepared.Item;
import dev.jsx4j.slack.internal.text.Moments;
import dev.jsx4j.slack.internal.text.MrkdwnSyntax;
import dev.jsx4j.slack.internal.text.WebAddresses;
import org.jspecify.annotations.Nullable;

/** Turns text and inline markup into one string: {@code Hi <b>{name}</b>} gives {@code Hi *Kim*} in mrkdwn. */
final class Composer {
    private static final Style[] STYLES = Style.values();
    private static final String INDENT = "    ";

    /** A text may go this many chars past twice its limit before the rest of it is only counted. */
    private static final int SPARE_CHARS = 65_536;

    private final PayloadBuffer out;
    private final StringBuilder composed;
    private final MrkdwnBuilder mrkdwn;
    private long capacity;
    private long skipped;

    /** Takes the buffer that is emptied and filled for each text. */
    Composer(PayloadBuffer out, StringBuilder composed) {
        this.out = out;
        this.composed = composed;
        this.mrkdwn = new MrkdwnBuilder(composed);
    }

    /** Composes text in which nothing is escaped. */
    void composePlain(@Nullable Item content, int max) {
        start(max);
        for (Item item = content; item != null; item = item.next) {
            composed.append(bounded(plainText(item), composed.length()));
        }
    }

    /** Composes standard Markdown. If it is formatted, data keeps its own Markdown. */
    void composeMarkdown(@Nullable Item content, int max, boolean isFormatted) {
        start(max);
        MarkdownBuilder markdown = new MarkdownBuilder(isFormatted);
        for (Item item = content; item != null; item = item.next) {
            markdown.add(
                    bounded(plainText(item), markdown.length()), !(item instanceof Item.Text text) || text.literal);
        }
        composed.append(markdown.build());
    }

    /** Composes mrkdwn, as {@link MrkdwnBuilder#start} describes. Returns whether the markup put markers in it. */
    boolean composeMrkdwn(@Nullable Item content, int max, boolean readsMarkers, boolean autolinks) {
        start(max);
        mrkdwn.start(readsMarkers, autolinks);
        mrkdwn(content);
        return mrkdwn.finish();
    }

    /** Returns whether the last text, which was mrkdwn that autolinks, has data in it. */
    boolean hasData() {
        return mrkdwn.hasData();
    }

    private void start(int max) {
        composed.setLength(0);
        capacity = max == Field.UNLIMITED ? Integer.MAX_VALUE : 2L * max + SPARE_CHARS;
        skipped = 0;
    }

    /** Returns how many code points of the last text were left out, because it was far too long already. */
    long skipped() {
        return skipped;
    }

    /** Returns whether the content has no markup that plain text lacks, such as {@code <b>}. */
    static boolean isPlain(@Nullable Item content) {
        for (Item item = content; item != null; item = item.next) {
            if (item instanceof Item.Element element
                    && !element.form().definition().is("@plain")) {
                return false;
            }
        }
        return true;
    }

    /** The schema has refused any tag here but a break or an emoji. It gives "?", so that the text is not also called empty. */
    private static String plainText(Item item) {
        if (item instanceof Item.Element element) {
            return element.role() == Role.BREAK ? "\n" : element.form().tag().equals("emoji") ? emoji(element) : "?";
        }
        return ((Item.Text) item).text;
    }

    private void mrkdwn(@Nullable Item content) {
        for (Item item = content; item != null; item = item.next) {
            if (item instanceof Item.Text text) {
                mrkdwn.text(bounded(text.text), text.literal);
            } else if (item instanceof Item.Element element) {
                markup(element);
            }
        }
    }

    private void markup(Item.Element element) {
        switch (element.role()) {
            case BREAK -> mrkdwn.lineBreak();
            case STYLE -> styled(element);
            case ANCHOR -> link(element, element.attribute("href"), element.children());
            case LEAF -> leaf(element);
            case LIST -> list(element);
            case RAW -> raw(element);
            case QUOTE -> {
                String outer = mrkdwn.startQuote();
                mrkdwn(element.children());
                mrkdwn.endLines(outer);
            }
            case PREFORMATTED -> {
                String outer = mrkdwn.startFence();
                mrkdwn(element.children());
                mrkdwn.endFence(outer);
            }
            default -> mrkdwn(element.children());
        }
    }

    private void raw(Item.Element raw) {
        for (Item item = raw.children(); item != null; item = item.next) {
            String text = bounded(plainText(item));
            if (!text.isEmpty()) {
                mrkdwn.token(text);
            }
        }
    }

    private void styled(Item.Element element) {
        Style style = element.form().style;
        if (!style.hasMarker()) {
            reportRichOnly(element);
        }
        boolean isOpened = style.hasMarker() && mrkdwn.open(style.marker());
        mrkdwn(element.children());
        if (isOpened) {
            mrkdwn.close();
        }
    }

    private void leaf(Item.Element leaf) {
        int opened = 0;
        for (Style style : STYLES) {
            opened += style.hasMarker() && leaf.isSet(style.flag()) && mrkdwn.open(style.marker()) ? 1 : 0;
        }
        switch (leaf.form().tag()) {
            case "user" -> mention("<@", leaf.attribute("user_id"));
            case "channel" -> mention("<#", leaf.attribute("channel_id"));
            case "usergroup" -> mention("<!subteam^", leaf.attribute("usergroup_id"));
            case "broadcast" -> mention("<!", leaf.attribute("range"));
            case "emoji" -> mrkdwn.token(emoji(leaf));
            case "link" -> link(leaf, leaf.attribute("url"), label(leaf, "text"));
            case "date" -> date(leaf);
            default -> reportRichOnly(leaf);
        }
        for (; opened > 0; opened--) {
            mrkdwn.close();
        }
    }

    private void mention(String start, @Nullable Object id) {
        mrkdwn.token(start + (id == null ? "" : id) + ">");
    }

    private void link(Item.Element link, @Nullable Object url, @Nullable Item label) {
        String target = ValueFieldWriter.target(url);
        if (target == null) {
            mrkdwn(label);
            return;
        } else if (WebAddresses.isMention(target)) {
            String message = "Slack would read the link to " + ValueFieldWriter.quote(target) + " as a mention";
            out.report(link, SlackCodes.INVALID_VALUE, message, "Use <user>, <channel>, <usergroup> or <broadcast>.");
        }
        mrkdwn.startReference("", bounded(target));
        mrkdwn(label);
        mrkdwn.endReference();
    }

    private void date(Item.Element date) {
        Object timestamp = date.attribute("timestamp");
        Object format = date.attribute("format");
        String seconds = timestamp == null ? "" : String.valueOf(Moments.seconds(timestamp));
        // These two would end the format, and have no escape.
        String pattern = format == null
                ? ""
                : MrkdwnSyntax.escape(bounded(format.toString()))
                        .replace('^', 'ˆ')
                        .replace('|', '∣');
        String target = ValueFieldWriter.target(date.attribute("url"));
        Item fallback = label(date, "fallback");

        String lead = "!date^" + seconds + "^" + pattern.replace('\n', ' ');
        mrkdwn.startReference(target == null ? lead : lead + "^", target == null ? "" : bounded(target));
        mrkdwn(fallback != null || date.tag.undecided.content() ? fallback : Item.Text.of(Moments.inUtc(seconds)));
        mrkdwn.endReference();
    }

    private void list(Item.Element list) {
        boolean isOrdered = list.form().tag().equals("ol");
        int number = list.attribute("start") instanceof Number start ? start.intValue() : 1;
        for (Item item = list.children(); item != null; item = item.next) {
            if (item instanceof Item.Element entry) {
                String outer = mrkdwn.startItem(isOrdered ? number + ". " : "• ", INDENT);
                mrkdwn(entry.children());
                mrkdwn.endLines(outer);
                number++;
            }
        }
    }

    /** Returns a label that an attribute or the content gives. */
    private @Nullable Item label(Item.Element leaf, String attribute) {
        Item given = Item.Text.of(leaf.attribute(attribute));
        Item content = leaf.children();
        if (given != null && content != null && !content.isAllBlank()) {
            out.reportGivenTwice(leaf, attribute, leaf);
        }
        return given != null ? given : content;
    }

    private static String emoji(Item.Element emoji) {
        Object name = emoji.attribute("name");
        Object tone = emoji.attribute("skin_tone");
        return ":" + (name == null ? "" : name) + ":" + (tone == null ? "" : ":skin-tone-" + tone + ":");
    }

    private void reportRichOnly(Item.Element element) {
        mrkdwn.token("?");
        out.report(
                element,
                SlackCodes.MISPLACED_ELEMENT,
                element + " cannot be written in mrkdwn",
                "Put it in <rich_text>.");
    }

    /** Returns as much of a text as there is capacity for, so that a gigabyte of data is counted but not copied. */
    private String bounded(String text) {
        return bounded(text, composed.length());
    }

    private String bounded(String text, int used) {
        int room = (int) Math.max(0, capacity - used);
        if (text.length() <= room) {
            return text;
        }
        skipped += text.codePointCount(room, text.length());
        return text.substring(0, room);
    }
}
