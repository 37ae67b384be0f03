package com.acme.blog;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.acme.atom.Atom;
import com.rometools.rome.feed.synd.SyndEntry;
import com.rometools.rome.feed.synd.SyndFeed;
import com.rometools.rome.io.SyndFeedInput;
import com.rometools.rome.io.XmlReader;
import dev.jsx4j.testkit.Templates;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Reads the feed back with ROME, a feed parser. */
class BlogFeedTest {
    private static final Instant UPDATED = Instant.parse("2026-03-01T09:30:00Z");
    private static final String URL = "https://example.com/posts?id=1&lang=en";

    @Test
    void aFeedReaderGetsWhatWentIn() throws Exception {
        String title = "Is a < b && \"b\" > c? </title> ]]> é 😀";
        String html = "<p>It is <b>smaller</b> &amp; faster.</p>";
        SyndFeed feed =
                readBack(new BlogFeed.Post(title, URL, UPDATED, html, Optional.of("https://example.com/1.png")));

        assertEquals("atom_1.0", feed.getFeedType());
        assertEquals("Tips & tricks", feed.getTitle());
        assertEquals("Ada", feed.getAuthors().get(0).getName());
        assertEquals(1, feed.getEntries().size());
        SyndEntry entry = feed.getEntries().get(0);
        assertEquals(title, entry.getTitle());
        assertEquals(URL, entry.getLink());
        assertEquals(UPDATED, entry.getUpdatedDate().toInstant());
        assertEquals(html, entry.getContents().get(0).getValue());
        org.jdom2.Element picture = entry.getForeignMarkup().get(0);
        assertEquals("http://search.yahoo.com/mrss/", picture.getNamespaceURI());
        assertEquals("https://example.com/1.png", picture.getAttributeValue("url"));
    }

    @Test
    void aControlCharacterInOnePostDoesNotBreakTheFeed() throws Exception {
        SyndFeed feed = readBack(new BlogFeed.Post("Pasted\013text", URL, UPDATED, "", Optional.empty()));
        assertEquals("Pasted\uFFFDtext", feed.getEntries().get(0).getTitle());
    }

    @Test
    void aFeedWithNoIdDoesNotCompile() {
        Templates.of(Atom.class)
                .assertRefused("<feed><title>Tips</title><updated>now</updated></feed>", "missing-child");
    }

    private static SyndFeed readBack(BlogFeed.Post post) throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Atom.XML.write(new BlogFeed("Tips & tricks", "https://example.com/", "Ada", UPDATED, List.of(post)), out);
        return new SyndFeedInput().build(new XmlReader(new ByteArrayInputStream(out.toByteArray())));
    }
}
