package dev.jsx4j.cli;

import dev.jsx4j.factories.jsonschema.TreeSchema;
import dev.jsx4j.spi.Schema;
import dev.jsx4j.tooling.Vocabulary;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "schema", description = "Lists the hosts, a host's tags, or one tag's manual.")
final class SchemaCommand extends HostCommand {
    @Parameters(index = "0", arity = "0..1", paramLabel = "ID", description = "A host.")
    private @Nullable String id;

    @Parameters(index = "1", arity = "0..1", paramLabel = "TAG", description = "One of its tags.")
    private @Nullable String tag;

    @Option(names = "--json-schema", description = "Export a JSON Schema for the host's trees.")
    private boolean exports;

    @Option(names = "--meta-schema", description = "Print the JSON Schema that schema files and extensions follow.")
    private boolean printsMetaSchema;

    @Override
    void run(AvailableHosts hosts, CommandReport report) throws IOException {
        if (printsMetaSchema && (exports || id != null)) {
            throw new WrongCall("--meta-schema is the same for every host: jsx4j schema --meta-schema");
        } else if (printsMetaSchema) {
            terminal().result(Vocabulary.metaSchema());
            return;
        } else if (exports && (id == null || tag != null)) {
            throw new WrongCall("--json-schema takes a host and no tag: jsx4j schema ID --json-schema");
        } else if (id == null) {
            terminal().result(SchemaManual.hosts(hosts.schemas(), terminal().bundledHosts()));
            return;
        }
        Schema schema = hosts.named(id);
        Vocabulary model = Vocabulary.of(schema);
        if (tag == null) {
            terminal().result(exports ? TreeSchema.export(schema) : SchemaManual.tags(model));
        } else if (model.definitionsOf(tag).isEmpty()) {
            throw WrongCall.unknown(
                    "the host '" + id + "' has no tag <" + tag + ">",
                    tag,
                    model.tags(),
                    model.adviceOnTag(tag).orElse("'jsx4j schema " + id + "' lists its tags."));
        } else {
            terminal().result(SchemaManual.tag(model, tag));
        }
    }
}
