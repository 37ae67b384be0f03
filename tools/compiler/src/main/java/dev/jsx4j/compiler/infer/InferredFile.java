package dev.jsx4j.compiler.infer;

import dev.jsx4j.compiler.check.StaticTypes;
import dev.jsx4j.compiler.check.TypedFile;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.compiler.summary.Formula;
import dev.jsx4j.compiler.summary.Summary;
import dev.jsx4j.compiler.syntax.TagNode;
import java.util.List;
import java.util.Map;

/**
 * All that one file contributes to the check of nesting.
 *
 * @param summaries those of its sources, by key
 * @param expressions its outermost expressions that make elements, and those that must match a declared model
 * @param annotations its {@code Holds} annotations
 */
public record InferredFile(Map<String, Summary> summaries, List<Expression> expressions, List<Annotated> annotations) {
    /**
     * An expression whose parent is not known.
     *
     * @param when what the code around it has tested
     * @param start where it starts in the template
     * @param end where it ends in the template
     */
    public record Expression(Formula when, Summary summary, int start, int end) {}

    /**
     * A {@code Holds} annotation.
     *
     * @param start where it starts in the template
     * @param end where it ends in the template
     * @param holdsElements whether the type that it stands on can hold elements at all
     */
    public record Annotated(Summary.Model model, int start, int end, boolean holdsElements) {}

    /** Reads the files that one run of javac has attributed. */
    public static final class Reader {
        private final SourceKeys keys;
        private final HoldsLookup holds;

        /** Makes a reader, which remembers what it learns of the classes that several files use. */
        public Reader(StaticTypes types) {
            this.keys = new SourceKeys(types);
            this.holds = new HoldsLookup(types, keys);
        }

        /** Reads one file. A source with {@code damaged} markup gets no summary, since its tree is a guess. */
        public InferredFile read(TypedFile typed, SourceFile source, List<TagNode> damaged) {
            return new FileInference(new ContentReader(new FileIndex(typed, source), keys, holds), damaged).infer();
        }
    }
}
