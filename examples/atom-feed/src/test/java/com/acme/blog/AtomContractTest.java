package com.acme.blog;

import com.acme.atom.Atom;
import dev.jsx4j.Element;
import dev.jsx4j.testkit.HostContract;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

class AtomContractTest extends HostContract<Atom> {
    AtomContractTest() {
        super(Atom.class);
    }

    @Override
    protected Element<Atom> sample(String text) {
        BlogFeed.Post post = new BlogFeed.Post(text, "urn:post:1", Instant.EPOCH, text, Optional.of("1.png"));
        return new BlogFeed(text, "urn:blog", text, Instant.EPOCH, List.of(post));
    }
}
