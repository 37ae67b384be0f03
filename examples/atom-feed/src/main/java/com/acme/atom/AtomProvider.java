package com.acme.atom;

import dev.jsx4j.xml.XmlProvider;
import java.net.URL;

/** How the compiler, the editor and the command line find this host. */
public final class AtomProvider extends XmlProvider {
    public AtomProvider() {
        super(Atom.XML);
    }

    @Override
    public URL schemaFile() {
        return Atom.class.getResource("schema.json");
    }
}
