package dev.jsx4j.gradle;

import dev.jsx4j.build.JavacSettings;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.concurrent.Callable;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.file.SourceDirectorySet;
import org.gradle.api.plugins.JavaPlugin;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.compile.CompileOptions;
import org.gradle.api.tasks.compile.JavaCompile;

/** Gives each source set a task, such as {@code generateTestJsx4j}, whose output is among the set's Java sources. */
public class Jsx4jPlugin implements Plugin<Project> {
    private static final String COMPILER = "jsx4jCompiler";

    /** Gradle calls this. */
    public Jsx4jPlugin() {}

    @Override
    public void apply(Project project) {
        project.getPluginManager().apply(JavaPlugin.class);
        Jsx4jExtension settings = project.getExtensions().create("jsx4j", Jsx4jExtension.class, project.getObjects());
        Configuration compiler = project.getConfigurations().create(COMPILER);
        compiler.setDescription("The compiler of jsx4j's templates.");
        compiler.setCanBeConsumed(false);
        compiler.defaultDependencies(dependencies ->
                dependencies.add(project.getDependencies().create("dev.jsx4j:jsx4j-build-support:" + version())));
        SourceSetContainer sourceSets = (SourceSetContainer) Objects.requireNonNull(project.property("sourceSets"));
        sourceSets.all(sources -> addTask(project, sources, settings));
    }

    /** A build script may change anything after the plugin is applied, so each value is read only when it is needed. */
    private static void addTask(Project project, SourceSet sources, Jsx4jExtension settings) {
        String name = sources.getTaskName("generate", "Jsx4j");
        Provider<File> output = inBuildFolder(project, "generated/sources/jsx4j/" + sources.getName());
        sources.getJava().srcDir(project.files(output).builtBy(name));
        Provider<JavaCompile> compile =
                project.provider(() -> (JavaCompile) project.getTasks().getByName(sources.getCompileJavaTaskName()));
        GradleFeatures.register(project, name, GenerateJava.class, task -> {
            task.setGroup("build");
            task.setDescription("Checks the " + sources.getName() + " templates, and writes their Java.");
            task.dependsOn(later(() -> otherGenerators(sources.getJava(), task)));
            task.dependsOn(later(() -> otherGenerators(sources.getResources(), task)));
            task.getSourceRoots()
                    .from(later(() -> sources.getJava().getSrcDirs().stream()
                            .filter(root -> !root.equals(output.get()))
                            .toList()));
            task.getResourceFolders().from(later(() -> sources.getResources().getSrcDirs()));
            task.getClasspath().from(later(() -> GradleFeatures.classpathWithResources(project, sources)));
            task.getProcessorPath()
                    .from(later(() -> Objects.requireNonNullElse(
                            compile.get().getOptions().getAnnotationProcessorPath(), List.of())));
            task.getCompilerClasspath().from(project.getConfigurations().getByName(COMPILER));
            task.getJavac().set(project.provider(() -> settingsOf(compile.get())));
            task.getJdk().set(project.provider(() -> GradleFeatures.jdkOf(compile.get())));
            task.getStrict().set(settings.getStrict());
            task.getLeaveJavaErrorsToJavac().set(settings.getLeaveJavaErrorsToJavac());
            task.getClasses()
                    .set(project.provider(() ->
                            sources.getOutput().getClassesDirs().iterator().next()));
            task.getOutput().set(output);
            task.getDescriptionFile().set(inBuildFolder(project, "jsx4j/" + sources.getName() + ".json"));
        });
    }

    /** Returns the tasks that fill source folders, such as Protobuf's. Templates may use what they generate. */
    private static List<Task> otherGenerators(SourceDirectorySet folders, Task own) {
        List<Task> tasks = new ArrayList<>(folders.getBuildDependencies().getDependencies(own));
        tasks.remove(own);
        return tasks;
    }

    private static JavacSettings settingsOf(JavaCompile compile) {
        CompileOptions options = compile.getOptions();
        // In a Groovy script "--release=$java" is no String, whatever the list's type says.
        List<?> given = options.getCompilerArgs();
        List<String> arguments = given.stream().map(String::valueOf).toList();
        String release = GradleFeatures.releaseOf(compile);
        return new JavacSettings(
                options.getEncoding(),
                release == null ? JavacSettings.releaseIn(arguments) : release,
                arguments.contains("--enable-preview"));
    }

    private static Provider<File> inBuildFolder(Project project, String path) {
        return project.provider(
                () -> project.getLayout().getBuildDirectory().get().file(path).getAsFile());
    }

    /** Gives a lambda the type that Gradle calls when it needs the value. */
    private static Callable<Object> later(Callable<Object> value) {
        return value;
    }

    private static String version() {
        return ResourceBundle.getBundle("dev.jsx4j.gradle.plugin", Locale.ROOT).getString("version");
    }
}
