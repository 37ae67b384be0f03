/** The renderer for any jsx4j host whose output is XML. */
module dev.jsx4j.xml {
    requires transitive dev.jsx4j;

    exports dev.jsx4j.xml;
}
