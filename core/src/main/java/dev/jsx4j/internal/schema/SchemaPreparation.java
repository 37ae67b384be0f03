package dev.jsx4j.internal.schema;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.jsx4j.internal.io.WholeFiles;
import dev.jsx4j.internal.json.AsciiJson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;

/** Writes the file that {@link PreparedSchema} reads, which gives the format. */
public final class SchemaPreparation {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final List<List<String>> categoryLists;

    /** Whether all so far fits the format, which has only what {@link AsciiJson} reads. */
    private boolean fits = true;

    private SchemaPreparation(List<FileOutline> outlines) {
        this.categoryLists = outlines.stream()
                .flatMap(outline -> outline.elements().stream())
                .map(FileOutline.Element::categories)
                .distinct()
                .toList();
    }

    /**
     * Prepares a schema file, and returns true. If its files do not fit the format, this removes what was prepared
     * earlier and returns false.
     */
    public static boolean writeBeside(Path schemaFile) throws IOException {
        List<FileOutline> outlines = SchemaFiles.withIncludes(schemaFile.toUri().toURL());
        List<String> includes = new ArrayList<>(List.of(""));
        includes.addAll(outlines.get(0).file().get("include").strings());

        SchemaPreparation preparation = new SchemaPreparation(outlines);
        preparation.header();
        preparation.number(outlines.size());
        for (int i = 0; i < outlines.size(); i++) {
            Path file = i == 0 ? schemaFile : schemaFile.resolveSibling(includes.get(i));
            preparation.file(includes.get(i), Files.readAllBytes(file), outlines.get(i));
        }

        Path prepared = schemaFile.resolveSibling(schemaFile.getFileName() + PreparedSchema.SUFFIX);
        if (preparation.fits) {
            WholeFiles.write(prepared, preparation.out.toByteArray());
        } else {
            Files.deleteIfExists(prepared);
        }
        return preparation.fits;
    }

    private void header() {
        string(PreparedSchema.FORMAT);
        number(categoryLists.size());
        for (List<String> categories : categoryLists) {
            number(categories.size());
            categories.forEach(this::string);
        }
    }

    private void file(String include, byte[] json, FileOutline outline) {
        CRC32 checksum = new CRC32();
        checksum.update(json);
        string(include);
        number((int) (checksum.getValue() >>> Short.SIZE));
        number((int) (checksum.getValue() & 0xFFFF));
        number(json.length);
        out.writeBytes(json);
        offset(outline.file());
        section(outline.file().get(FileOutline.DEFS));
        section(outline.file().get(FileOutline.ELEMENTS));
        outline.elements().forEach(this::tagAndCategories);
        section(outline.file().get(FileOutline.GROUPS));
    }

    private void section(Cursor section) {
        List<Cursor> members = section.members();
        number(members.size());
        if (!members.isEmpty()) {
            offset(section);
        }
        for (Cursor member : members) {
            string(member.key());
            offset(member);
        }
    }

    private void tagAndCategories(FileOutline.Element element) {
        String tag = element.tag();
        if (tag == null) {
            number(PreparedSchema.TAG_IS_PATTERN);
        } else if (tag.equals(element.declaration().key())) {
            number(PreparedSchema.TAG_IS_ID);
        } else {
            number(PreparedSchema.TAG_FOLLOWS);
            string(tag);
        }
        number(categoryLists.indexOf(element.categories()));
    }

    private void offset(Cursor object) {
        number(AsciiJson.offsetOf(object.value()));
    }

    private void string(String text) {
        fits &= US_ASCII.newEncoder().canEncode(text);
        number(text.length());
        out.writeBytes(text.getBytes(US_ASCII));
    }

    private void number(int number) {
        fits &= number >>> 24 == 0;
        out.write(number >>> 16);
        out.write(number >>> 8);
        out.write(number);
    }
}
