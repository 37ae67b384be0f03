package dev.jsx4j;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.internal.Limits;
import dev.jsx4j.internal.io.TextFiles;
import dev.jsx4j.memo.Memo;
import java.io.ByteArrayInputStream;
import java.io.IOException;

/** For Jazzer, through {@code mvn -Pfuzz}: any bytes are refused, or are a tree that can be written and read again. */
public final class TreeFuzzer {
    private static final JsonTrees<Memo> TREES = JsonTrees.of(Memo.class);

    private TreeFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        JsonTrees<Memo> trees = input.length % 2 == 0 ? TREES : TREES.trusted();
        Element<Memo> tree;
        try {
            tree = trees.read(TextFiles.read(new ByteArrayInputStream(input), "tree", UTF_8, Limits.JSON_BYTES));
        } catch (MarkupException refused) {
            return;
        }
        String written = trees.write(tree);
        if (!trees.write(trees.read(written)).equals(written)) {
            throw new AssertionError("This changes when it is read again: " + written);
        }
    }
}
