package dev.jsx4j.gradle;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.jsx4j.build.JavacSettings;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.file.Directory;
import org.gradle.api.internal.project.ProjectStateInternal;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.compile.JavaCompile;
import org.gradle.jvm.toolchain.JavaCompiler;
import org.gradle.jvm.toolchain.JavaInstallationMetadata;
import org.gradle.testfixtures.ProjectBuilder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The plugin in Gradle 8.11's model of a project. GradleBuildIT, in integration, runs real builds. */
class Jsx4jPluginTest {
    private static final File GRADLE_HOME = new File("target/gradle-home").getAbsoluteFile();

    private Project project;

    @BeforeEach
    void applyPlugin(@TempDir File folder) {
        project = ProjectBuilder.builder()
                .withProjectDir(folder)
                .withGradleUserHomeDir(GRADLE_HOME)
                .build();
        project.getPluginManager().apply("dev.jsx4j");
    }

    @Test
    void eachSourceSetIsGeneratedBeforeItIsCompiled() {
        sourceSets().create("smoke");

        assertThat(dependenciesOf("compileJava")).contains(":generateJsx4j");
        assertThat(dependenciesOf("compileTestJava")).contains(":generateTestJsx4j");
        assertThat(dependenciesOf("compileSmokeJava")).contains(":generateSmokeJsx4j");
        assertThat(dependenciesOf("generateJsx4j")).isEmpty();
        assertThat(dependenciesOf("generateTestJsx4j")).contains(":classes");
    }

    @Test
    void otherGeneratorsRunFirst() {
        project.getTasks().register("messages");
        sourceSets()
                .getByName("main")
                .getJava()
                .srcDir(project.files("messages").builtBy("messages"));

        assertThat(dependenciesOf("generateJsx4j")).containsExactly(":messages");
        assertThat(main().getSourceRoots()).containsExactly(project.file("src/main/java"), project.file("messages"));
    }

    @Test
    void sourcesAndExtensionsAreInputsButOtherFilesAndItsOwnOutputAreNot() throws IOException {
        List<File> inputs = List.of(
                create("src/main/java/app/Page.jvx"),
                create("src/main/java/app/User.java"),
                create("src/main/resources/META-INF/jsx4j/memo.json"));
        create("src/main/resources/logo.png");
        create("build/generated/sources/jsx4j/main/app/Page.java");
        File compiler = create("compiler.jar");
        project.getDependencies().add("jsx4jCompiler", project.files(compiler));

        assertThat(main().getInputs().getFiles().minus(project.files(compiler)))
                .containsExactlyInAnyOrderElementsOf(inputs);
    }

    @Test
    void outputsFollowTheBuildFolder() {
        project.getLayout().getBuildDirectory().set(project.file("out"));

        assertThat(main().getOutputs().getFiles())
                .containsExactlyInAnyOrder(
                        project.file("out/generated/sources/jsx4j/main"), project.file("out/jsx4j/main.json"));
    }

    @Test
    void laterSettingsOfTheScriptReachTheTask() {
        GenerateJava task = main();
        JavaCompile compile = (JavaCompile) project.getTasks().getByName("compileJava");

        compile.getOptions().setEncoding("ISO-8859-1");
        compile.getOptions().getRelease().set(17);
        compile.getOptions().getCompilerArgs().add("--enable-preview");
        project.getExtensions().getByType(Jsx4jExtension.class).getStrict().set(true);

        assertThat(task.getJavac().get()).isEqualTo(new JavacSettings("ISO-8859-1", "17", true));
        assertThat(task.getInputs().getProperties()).containsEntry("strict", true);
    }

    @Test
    void theJdkIsThatOfTheCompileTask() {
        // Gradle can look for other JDKs only in a real build, so this one is made up.
        Directory home = project.getLayout().getProjectDirectory().dir("jdk-25");
        JavaCompiler compiler = answering(JavaCompiler.class, answering(JavaInstallationMetadata.class, home));
        JavaCompile compile = (JavaCompile) project.getTasks().getByName("compileJava");
        compile.getJavaCompiler().set(compiler);

        assertThat(main().getJdk().get()).isEqualTo(home.getAsFile().getPath());
    }

    @Test
    void anotherProjectIsSeenAsItsJarWhichHasItsExtensions() {
        Project library =
                ProjectBuilder.builder().withName("library").withParent(project).build();
        library.getPluginManager().apply("java-library");
        project.getDependencies()
                .add("implementation", project.getDependencies().project(Map.of("path", ":library")));

        markAsEvaluated(project);
        markAsEvaluated(library);

        assertThat(main().getClasspath()).containsExactly(library.file("build/libs/library.jar"));
        assertThat(dependenciesOf("generateJsx4j")).contains(":library:jar");
    }

    @Test
    void theCompilerHasThePluginsVersion() {
        assertThat(project.getConfigurations()
                        .getByName("jsx4jCompiler")
                        .getIncoming()
                        .getDependencies())
                .singleElement()
                .satisfies(compiler -> {
                    assertThat(compiler.getName()).isEqualTo("jsx4j-build-support");
                    assertThat(compiler.getVersion()).matches("\\d+\\.\\d+\\.\\d+.*");
                });
    }

    /** The configuration cache restores a task without its project. */
    @Test
    void theTaskUsesTheProjectOnlyWhileItIsMade() {
        assertThat(new ClassFileImporter().importClass(GenerateJava.class).getMethodCallsFromSelf())
                .filteredOn(call -> call.getName().equals("getProject"))
                .isNotEmpty()
                .map(JavaMethodCall::getOrigin)
                .allMatch(origin -> origin.isConstructor());
        assertThat(GenerateJava.class.getDeclaredFields()).noneMatch(field -> field.getType() == Project.class);
    }

    /** Resolving a dependency would evaluate the project, which needs a whole installation of Gradle. */
    private static void markAsEvaluated(Project project) {
        ProjectStateInternal state = (ProjectStateInternal) project.getState();
        state.toBeforeEvaluate();
        state.toEvaluate();
        state.toAfterEvaluate();
        state.configured();
    }

    private static <T> T answering(Class<T> type, Object answer) {
        return type.cast(
                Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, args) -> answer));
    }

    private GenerateJava main() {
        return (GenerateJava) project.getTasks().getByName("generateJsx4j");
    }

    private SourceSetContainer sourceSets() {
        return project.getExtensions().getByType(SourceSetContainer.class);
    }

    private List<String> dependenciesOf(String name) {
        Task task = project.getTasks().getByName(name);
        return task.getTaskDependencies().getDependencies(task).stream()
                .map(Task::getPath)
                .toList();
    }

    private File create(String name) throws IOException {
        Path file = project.file(name).toPath();
        Files.createDirectories(file.getParent());
        return Files.createFile(file).toFile();
    }
}
