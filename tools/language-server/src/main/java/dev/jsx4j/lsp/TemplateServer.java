package dev.jsx4j.lsp;

import dev.jsx4j.lsp.analysis.Workspace;
import dev.jsx4j.lsp.project.Project;
import dev.jsx4j.lsp.project.Projects;
import dev.jsx4j.lsp.protocol.Session;
import dev.jsx4j.lsp.protocol.Worker;
import dev.jsx4j.spi.Schema;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/** The language server for {@code .jvx} files. docs/editors.md says what it does. */
public final class TemplateServer {
    private TemplateServer() {}

    /**
     * Serves one editor until it sends {@code exit} or its stream ends. A host's code may print, so if {@code out} is
     * standard output, point {@link System#out} elsewhere first.
     *
     * @param schemas the hosts of files that are in no built Maven project
     * @param classpath what those files are compiled against, which holds core and the hosts' classes
     * @return the exit code that the protocol asks for: 0 after {@code shutdown}, and otherwise 1
     */
    public static int serve(InputStream in, OutputStream out, List<Schema> schemas, List<Path> classpath) {
        Project standalone = Project.standalone(schemas, classpath);
        try (Projects projects = new Projects(standalone);
                Worker worker = new Worker()) {
            return new Session(new Workspace(projects), worker).run(in, out);
        }
    }
}
