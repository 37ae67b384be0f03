package dev.jsx4j.benchmarks.slack;

import static com.slack.api.model.block.Blocks.context;
import static com.slack.api.model.block.Blocks.divider;
import static com.slack.api.model.block.Blocks.header;
import static com.slack.api.model.block.Blocks.section;
import static com.slack.api.model.block.composition.BlockCompositions.plainText;
import static com.slack.api.model.block.element.BlockElements.button;

import com.google.gson.Gson;
import com.slack.api.model.block.LayoutBlock;
import com.slack.api.model.block.composition.MarkdownTextObject;
import com.slack.api.util.json.GsonFactory;
import com.slack.api.webhook.Payload;
import java.util.ArrayList;
import java.util.List;

/** The message in Slack's SDK, with one reused Gson. The SDK does not escape, so its user must. */
final class SdkMessage {
    private final Gson gson = GsonFactory.createSnakeCase();

    String render(Review review) {
        List<LayoutBlock> blocks = new ArrayList<>();
        blocks.add(header(header -> header.text(plainText(review.title()))));
        blocks.add(section(section -> section.text(mrkdwn("Today: " + escape(review.summary())))));
        for (Review.Change change : review.changes()) {
            String line = "*<" + change.url() + "|" + escape(change.title()) + ">* is " + escape(change.status());
            String byline = "By " + escape(change.author()) + " with " + change.comments() + " comments";
            blocks.add(section(section -> section.blockId(change.id())
                    .text(mrkdwn(line))
                    .accessory(button(button -> button.actionId("approve")
                            .value(change.id())
                            .style("primary")
                            .text(plainText("Approve"))))));
            blocks.add(context(List.of(mrkdwn(byline))));
            blocks.add(divider());
        }
        return gson.toJson(Payload.builder().blocks(blocks).build());
    }

    private static MarkdownTextObject mrkdwn(String text) {
        return MarkdownTextObject.builder().text(text).verbatim(true).build();
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
