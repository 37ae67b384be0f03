package dev.jsx4j.compiler.javac;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import dev.jsx4j.compiler.check.FileChecker;
import dev.jsx4j.compiler.check.Findings;
import dev.jsx4j.compiler.check.Nullness;
import dev.jsx4j.compiler.check.TypedFile;
import dev.jsx4j.compiler.emit.Emitted;
import dev.jsx4j.compiler.emit.Emitter;
import dev.jsx4j.compiler.emit.Facts;
import dev.jsx4j.compiler.emit.JavaStrings;
import dev.jsx4j.compiler.emit.Wrappers;
import dev.jsx4j.compiler.nesting.ComponentUse;
import dev.jsx4j.compiler.nesting.NestingChecker;
import dev.jsx4j.compiler.result.CompiledFile;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.compiler.source.SourceMap;
import dev.jsx4j.compiler.summary.FileSummaries;
import dev.jsx4j.compiler.syntax.Header;
import dev.jsx4j.compiler.syntax.ParsedTemplate;
import dev.jsx4j.compiler.syntax.TagNode;
import dev.jsx4j.spi.Schema;
import dev.jsx4j.tooling.Checker;
import dev.jsx4j.tooling.ElementSpec;
import dev.jsx4j.tooling.Place;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** One source file, with its syntax tree, the Java that was last emitted for it, and what javac made of that Java. */
final class Unit implements CompiledFile {
    private final SourceFile source;
    final Header header;
    final HostChoice host;
    private ParsedTemplate syntax;

    /** How many capitalised tags {@link #syntax} knows to be the host's. */
    private int parsedHostTags;

    private final Facts facts = new Facts();

    /** Null if there is no markup, or no host to check it against. */
    private final @Nullable FileChecker checker;

    /** The Java that the current pass of javac reads. */
    Emitted emitted;

    Findings findings;

    boolean isStandIn;

    /** What its components, methods and constants render. It is null until the last pass has ended. */
    @Nullable
    FileSummaries summaries;

    NestingChecker.Checked nesting = NestingChecker.Checked.NOTHING;

    /** Whether javac has found that the file has methods outside any class, as JDK 25 allows. */
    boolean isCompact;

    @Nullable
    CompilationUnitTree tree;

    private Predicate<Element> required = component -> true;
    private int emittedVersion;
    private String java;
    private final List<String> typeNames = new ArrayList<>();
    private @Nullable String publicType;

    Unit(SourceFile source, List<Checker> schemas) {
        this.source = source;
        this.header = Header.of(source.text());
        this.host = HostChoice.of(header, schemas);
        Checker schema = host.schema();
        this.syntax = source.isTemplate() ? parse(source, schema, Set.of()) : ParsedTemplate.plainJava(source.text());
        List<String> ids = schemas.stream().map(each -> each.vocabulary().id()).toList();
        this.checker = schema != null && hasMarkup() ? new FileChecker(source, schema, ids, facts) : null;
        this.findings = new Findings(source);
        this.emitted = emit(new Wrappers());
        this.java = emitted.java();
    }

    boolean hasMarkup() {
        return !syntax.code().markup().isEmpty();
    }

    void parsed(CompilationUnitTree parsed) {
        tree = parsed;
        typeNames.clear();
        for (var declaration : parsed.getTypeDecls()) {
            if (declaration instanceof ClassTree type
                    && !type.getSimpleName().toString().contains("$jsx4j")) {
                String name = type.getSimpleName().toString();
                typeNames.add(header.packageName().isEmpty() ? name : header.packageName() + "." + name);
                publicType = type.getModifiers().getFlags().contains(Modifier.PUBLIC) ? name : publicType;
            }
        }
    }

    /** Checks the markup by what javac found, and returns whether that taught anything which changes the Java. */
    boolean check(TypedFile typed, Nullness nullness) {
        required = component -> nullness.isRequired(component, typed);
        if (checker != null) {
            findings = checker.check(syntax.code(), typed, nullness);
        }
        return facts.version() != emittedVersion;
    }

    /** Emits the Java for another pass. */
    void refresh() {
        tree = null;
        if (facts.capitalisedHostTags().size() != parsedHostTags) {
            parsedHostTags = facts.capitalisedHostTags().size();
            syntax = parse(source, host.schema(), facts.capitalisedHostTags());
            facts.forgetCalls();
        }
        if (facts.version() != emittedVersion) {
            emitted = emit(new Wrappers());
        }
    }

    /** Emits the final Java, and returns it with its map. */
    Emitted finish() {
        Emitted last = findings.wrappers().isEmpty() ? emitted : emit(findings.wrappers());
        java = summaries == null || summaries.byKey().isEmpty()
                ? last.java()
                : last.javaWithConstants(FileSummaries.CONSTANT, summaries.toJson());
        return last;
    }

    @Override
    public SourceFile source() {
        return source;
    }

    @Override
    public boolean isStandIn() {
        return isStandIn;
    }

    @Override
    public Optional<Schema> schema() {
        return Optional.ofNullable(host.schema()).map(Checker::schema);
    }

    @Override
    public List<String> typeNames() {
        return List.copyOf(typeNames);
    }

    @Override
    public String javaPath() {
        String folder =
                header.packageName().isEmpty() ? "" : header.packageName().replace('.', '/') + "/";
        return folder + (source.path().isEmpty() && publicType != null ? publicType : source.baseName()) + ".java";
    }

    @Override
    public String java() {
        return java;
    }

    @Override
    public byte[] javaBytes(Charset encoding) {
        return JavaStrings.encode(java, encoding);
    }

    @Override
    public ParsedTemplate syntax() {
        return syntax;
    }

    @Override
    public SourceMap sourceMap() {
        return emitted;
    }

    @Override
    public Optional<Place> contextOf(TagNode markup) {
        return Optional.ofNullable(findings.placeOf(markup))
                .or(() -> Optional.ofNullable(host.schema()).map(Checker::root));
    }

    @Override
    public Optional<ComponentUse> componentAt(TagNode tag) {
        return Optional.ofNullable(nesting.uses().get(tag.nameStart()));
    }

    @Override
    public Optional<FileSummaries> summaries() {
        return Optional.ofNullable(summaries);
    }

    @Override
    public boolean isRequired(Element component) {
        return required.test(component);
    }

    @Override
    public Optional<CompilationUnitTree> tree() {
        return Optional.ofNullable(tree);
    }

    private Emitted emit(Wrappers wrappers) {
        Checker schema = host.schema();
        emittedVersion = facts.version();
        return schema != null && hasMarkup()
                ? Emitter.emit(source, header, syntax.code(), schema, facts, wrappers)
                : Emitter.emitJavaOnly(source, syntax.code());
    }

    private static ParsedTemplate parse(SourceFile source, @Nullable Checker schema, Set<Integer> capitalisedHostTags) {
        return ParsedTemplate.parse(
                source.text(), tag -> schema != null && takesNoContent(schema, tag), capitalisedHostTags);
    }

    private static boolean takesNoContent(Checker schema, String tag) {
        List<ElementSpec> definitions = schema.vocabulary().definitionsOf(tag);
        return !definitions.isEmpty()
                && definitions.stream()
                        .allMatch(element -> element.content().expression().isEmpty());
    }
}
