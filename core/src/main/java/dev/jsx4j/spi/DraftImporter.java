package dev.jsx4j.spi;

/**
 * Turns a document that a person wrote for a host into the {@link Draft} of a template. Unlike an {@link Importer} it
 * keeps comments, may return markup that breaks the schema, and is not part of the {@link HostProvider}: the command
 * line finds it through {@link java.util.ServiceLoader}, so its parser can live in a jar that applications never load.
 */
public interface DraftImporter {
    /** Returns the class of the host whose documents it reads. */
    Class<?> host();

    /**
     * Reads a document. The caller checks the draft, and adds {@code jsx4j:allow} for each breach that can be waived.
     *
     * @param source the file's bytes, since a document may name its own encoding
     * @param fileName the file's path, or a name such as {@code <stdin>}
     * @throws dev.jsx4j.MarkupException if this is no document of the host
     */
    Draft read(Schema schema, byte[] source, String fileName);
}
