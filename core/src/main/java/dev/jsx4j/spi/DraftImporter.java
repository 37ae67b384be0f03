package dev.jsx4j.spi;

/**
 * Turns a hand-written document in a host's format into the {@link Draft} of a template, for {@code jsx4j import}.
 *
 * <p>Unlike an {@link Importer}, it keeps comments, and may return markup that breaks the schema. It is not part of the
 * {@link HostProvider}. The command line finds it through {@link java.util.ServiceLoader}, so its parser can be in a
 * jar that applications never load.
 */
public interface DraftImporter {
    /** Returns the class of the host whose documents it reads. */
    Class<?> host();

    /**
     * Reads a document. The caller checks the draft, and adds {@code jsx4j:allow} for each breach that can be waived.
     *
     * @param source the file's bytes, since a document may name its own encoding
     * @param fileName the file's path, or a name such as {@code <stdin>}
     * @throws dev.jsx4j.MarkupException if the bytes are not a document in the host's format
     */
    Draft read(Schema schema, byte[] source, String fileName);
}
