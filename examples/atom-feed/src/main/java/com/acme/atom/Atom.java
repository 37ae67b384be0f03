package com.acme.atom;

import dev.jsx4j.xml.XmlWriter;

/** The host: the {@code H} of its elements, and what applications call to render them. */
public final class Atom {
    /** One stray control character in one post should not take the whole feed down. */
    public static final XmlWriter<Atom> XML = XmlWriter.of(Atom.class).replacingForbiddenCharacters();

    private Atom() {}
}
