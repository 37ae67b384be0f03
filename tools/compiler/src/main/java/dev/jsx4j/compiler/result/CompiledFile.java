package dev.jsx4j.compiler.result;

import com.sun.source.tree.CompilationUnitTree;
import dev.jsx4j.compiler.nesting.ComponentUse;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.compiler.source.SourceMap;
import dev.jsx4j.compiler.summary.FileSummaries;
import dev.jsx4j.compiler.syntax.ParsedTemplate;
import dev.jsx4j.compiler.syntax.TagNode;
import dev.jsx4j.spi.Schema;
import dev.jsx4j.tooling.Place;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;

/** What became of one source. All of it is there in spite of errors, as far as the source allows. */
public interface CompiledFile {
    /** Returns the source. */
    SourceFile source();

    /** Returns whether the source is only what {@link Surroundings#declarationsOf} gave, and was not checked. */
    boolean isStandIn();

    /** Returns the schema of its host: the imported one, else the only one. */
    Optional<Schema> schema();

    /** Returns the qualified names of its top-level types, in the order written. */
    List<String> typeNames();

    /** Returns where its Java belongs below an output folder, such as {@code com/acme/Page.java}. */
    String javaPath();

    /** Returns its Java, in which each line has the number that it has in the source. */
    String java();

    /** Returns {@link #java()} as a file's content. What the encoding lacks is written as Unicode escapes. */
    byte[] javaBytes(Charset encoding);

    /** Returns its markup, with the places of all parts. After a slip the tree is partial. */
    ParsedTemplate syntax();

    /** Returns the map between the source and the Java of {@link #tree()}, which may differ from {@link #java()}. */
    SourceMap sourceMap();

    /**
     * Returns the place that a markup expression was checked in, which is the schema's root unless it is the value of a
     * hole. It is empty if the file has no host.
     */
    Optional<Place> contextOf(TagNode markup);

    /** Returns what the component of a tag renders, and where it puts its content. It is empty for any other tag. */
    Optional<ComponentUse> componentAt(TagNode tag);

    /** Returns what its components, methods and constants render, which {@link #java()} also carries into a jar. */
    Optional<FileSummaries> summaries();

    /** Returns what other files can learn from it, which stands in for it when only those are checked again. */
    Exports exports();

    /** Returns whether a tag must set this component of its record, under the conditions of {@link Compilation#javac()}. */
    boolean isRequired(Element component);

    /** Returns javac's attributed tree, under the conditions of {@link Compilation#javac()}. Of several files, each has
     * one only if they were checked with {@link Surroundings}. */
    Optional<CompilationUnitTree> tree();
}
