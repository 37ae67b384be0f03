package com.example.digest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.example.digest.Digest.Author;
import com.example.digest.Digest.Story;
import dev.jsx4j.MarkupException;
import dev.jsx4j.slack.Slack;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class DigestTest {
    private static final Author KIM = new Author("Kim", "https://example.com/kim.png");

    @Test
    void eachStoryIsAnAttachment() {
        String json = Slack.json(new Digest("Ada", List.of(storyBy(KIM))));
        assertTrue(json.contains("\"text\":\":wave: Hello Ada, here is what is new.\""), json);
        assertTrue(json.contains("\"author_name\":\"Kim\""), json);
        assertTrue(json.contains("\"text\":\"Out on _2026-03-01_.\""), json);
    }

    @Test
    void aNameCannotPingTheChannel() {
        assertFalse(Slack.json(new Digest("<!channel>", List.of())).contains("<!channel>"));
    }

    @Test
    void whatSlackWouldRefuseIsNotRendered() {
        Digest digest = new Digest("Ada", List.of(storyBy(new Author("Kim", null))));
        MarkupException refusal = assertThrows(MarkupException.class, () -> Slack.json(digest));
        assertEquals("missing-attribute", refusal.problems().get(0).code());
    }

    private static Story storyBy(Author author) {
        return new Story("Records", "https://example.com/records", LocalDate.of(2026, 3, 1), author);
    }
}
