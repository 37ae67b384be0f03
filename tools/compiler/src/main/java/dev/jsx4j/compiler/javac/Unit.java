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
import dev.jsx4j.compiler.infer.InferredFile;
import dev.jsx4j.compiler.nesting.ComponentUse;
import dev.jsx4j.compiler.nesting.NestingChecker;
import dev.jsx4j.compiler.result.CompiledFile;
import dev.jsx4j.compiler.result.Exports;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.compiler.source.SourceMap;
import dev.jsx4j.compiler.summary.FileSummaries;
import dev.jsx4j.compiler.syntax.Header;
import dev.jsx4j.compiler.syntax.ParsedTemplate;
import dev.jsx4j.compiler.syntax.SourceOutline;
import dev.jsx4j.compiler.syntax.TagNode;
import dev.jsx4j.spi.Schema;
import dev.jsx4j.tooling.Checker;
import dev.jsx4j.tooling.ElementSpec;
import dev.jsx4j.tooling.Place;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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

    private final boolean makesClasses;
    private @Nullable Emitted emitted;
    private @Nullable SourceOutline outline;

    /** The tags of its components, if declarations may be enough to plan them all. */
    final List<TagNode> foreseeableTags;

    /** The pass after which nothing was left to learn of it. Later passes see only its declarations. */
    @Nullable
    JavacPass settledBy;

    Findings findings;

    boolean isStandIn;

    /** What its components, methods and constants render. It is null until it is settled. */
    @Nullable
    FileSummaries summaries;

    @Nullable
    InferredFile inferred;

    NestingChecker.Checked nesting = NestingChecker.Checked.NOTHING;

    /** Whether javac has found that the file has methods outside any class, as JDK 25 allows. */
    boolean isCompact;

    @Nullable
    CompilationUnitTree tree;

    private Predicate<Element> required = component -> true;
    private int emittedVersion;
    private String java = "";
    private String summariesAsJson = "";
    private final List<String> typeNames = new ArrayList<>();
    private @Nullable String publicType;

    Unit(SourceFile source, List<Checker> schemas, boolean makesClasses) {
        this.makesClasses = makesClasses;
        this.source = source;
        this.header = Header.of(source.text());
        this.host = HostChoice.of(header, schemas);
        Checker schema = host.schema();
        this.syntax = source.isTemplate() ? parse(source, schema, Set.of()) : ParsedTemplate.plainJava(source.text());
        List<String> ids = schemas.stream().map(each -> each.vocabulary().id()).toList();
        this.checker = schema != null && hasMarkup() ? new FileChecker(source, schema, ids, facts) : null;
        this.findings = new Findings(source);
        this.foreseeableTags = checker == null ? List.of() : checker.foreseeableTags(syntax.code());
    }

    /** Returns whether the current pass has read it, and is yet to settle it. */
    boolean isOpen() {
        return tree != null && settledBy == null;
    }

    /** Returns the Java that a pass of javac checks. */
    Emitted emitted() {
        if (emitted == null) {
            emitted = emit(new Wrappers(), !makesClasses);
        }
        return emitted;
    }

    /** Returns Java that declares what it does. After a syntax error, only the same text gives the same declarations. */
    String declarations() {
        boolean isBroken =
                settledBy != null && settledBy.complaintsOf(this).stream().anyMatch(JavacPass.Complaint::syntax);
        return isBroken ? emitted().java() : outline().java();
    }

    /** Returns the names of its top-level types, which are known before javac has read it. */
    List<String> declaredNames() {
        return settledBy != null
                ? typeNames
                : outline().topLevelNames().stream()
                        .map(name -> Sources.qualified(header.packageName(), name))
                        .toList();
    }

    void planComponents(TypedFile typedOutline, Nullness nullness) {
        Objects.requireNonNull(checker).foresee(foreseeableTags, typedOutline, nullness);
    }

    boolean hasMarkup() {
        return !syntax.code().markup().isEmpty();
    }

    void parsed(CompilationUnitTree parsed) {
        if (settledBy != null) {
            return;
        }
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

    /** Gets ready for another pass. */
    void refresh() {
        if (settledBy != null) {
            return;
        }
        tree = null;
        if (facts.capitalisedHostTags().size() != parsedHostTags) {
            parsedHostTags = facts.capitalisedHostTags().size();
            syntax = parse(source, host.schema(), facts.capitalisedHostTags());
            facts.forgetCalls();
        }
        if (facts.version() != emittedVersion) {
            emitted = null;
        }
    }

    /** Emits the final Java, and returns whether classes must be made from other Java than was checked. */
    boolean finish() {
        Emitted checked = emitted();
        boolean isFinal = findings.wrappers().isEmpty() && (makesClasses || checker == null);
        Emitted last = isFinal ? checked : emit(findings.wrappers(), false);
        summariesAsJson = summaries == null || summaries.byKey().isEmpty() ? "" : summaries.toJson();
        java = summariesAsJson.isEmpty()
                ? last.java()
                : last.javaWithConstants(FileSummaries.CONSTANT, summariesAsJson);
        emitted = makesClasses ? last : checked;
        return !isFinal;
    }

    /** Leaves it without its markup, after the compiler has crashed. */
    void abandon() {
        tree = null;
        emitted = Emitter.emitJavaOnly(source, syntax.code());
        java = emitted.java();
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
        return emitted();
    }

    @Override
    public Exports exports() {
        return new Exports(typeNames(), declarations(), summariesAsJson);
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

    private SourceOutline outline() {
        if (outline == null) {
            outline = SourceOutline.of(source.text(), syntax.code());
        }
        return outline;
    }

    private Emitted emit(Wrappers wrappers, boolean isForCheck) {
        Checker schema = host.schema();
        emittedVersion = facts.version();
        return schema != null && hasMarkup()
                ? Emitter.emit(source, header, syntax.code(), schema, facts, wrappers, isForCheck)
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
