package dev.jsx4j.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar with the real hosts, run from another folder under -Xmx512m. */
class CommandLineIT {
    private static final int MEGABYTE = 1024 * 1024;

    @TempDir
    Path folder;

    static String page(String header, String markup) {
        return "import dev.jsx4j.*; import dev.jsx4j.html.Html;\npublic record " + header
                + " implements Component<Html> { public Element<Html> render() {\nreturn " + markup + ";\n} }\n";
    }

    @Test
    void theDigestIsTheSameInAnyLocaleCharsetAndZone() {
        Path example = Run.ROOT.resolve("examples/slack-digest");
        String[] call = {"render", "src/main/java/com/example/digest/Digest.jvx", "--data", "digest.json"};
        Run plain = Run.jsx4j(example, call);
        assertThat(plain.err()).isEmpty();
        assertThat(plain.out()).contains(":wave: Hello Ada", "Zoë", "Out on _2026-03-08_.");
        ProcessBuilder turkish = Run.command(example, call);
        turkish.command()
                .addAll(
                        1,
                        List.of(
                                "-Duser.language=tr",
                                "-Duser.country=TR",
                                "-Dfile.encoding=ISO-8859-9",
                                "-Duser.timezone=Pacific/Kiritimati"));
        assertThat(Run.of(turkish)).isEqualTo(plain);
    }

    @Test
    void aHostThatIsLeftOutIsAbsentAtRunTimeWithItsLibraries() throws IOException {
        Folders.write(folder.resolve("Page.jvx"), page("Page()", """
                <p>{Has.a("dev.jsx4j.html.Html")} {Has.a("dev.jsx4j.slack.Slack")} {Has.a("org.lwjgl.Version")}</p>"""));
        Folders.write(folder.resolve("Has.java"), """
                class Has {
                    static String a(String name) {
                        System.out.println("no part of the result");
                        try { Class.forName(name); return "yes"; } catch (ClassNotFoundException e) { return "no"; }
                    }
                }""");
        assertThat(Run.jsx4j(folder, "render", "Page.jvx").out()).isEqualTo("<p>yes yes yes</p>\n");
        assertThat(Run.jsx4j(folder, "render", "Page.jvx", "--schema", "html").out())
                .isEqualTo("<p>yes no no</p>\n");
    }

    @Test
    void drawsAPictureWithNoDisplayAndNoNoise() throws IOException {
        Folders.write(
                folder.resolve("tree.json"),
                "{\"tag\": \"view\", \"children\": [{\"tag\": \"text\", \"children\": [\"Hi\"]}]}");
        ProcessBuilder call = Run.command(folder, "render", "tree.json", "--schema", "native", "--out", "x.png");
        call.environment().remove("DISPLAY");
        assertThat(Run.of(call)).isEqualTo(new Run(0, "", ""));
        assertThat(folder.resolve("x.png")).binaryContent().startsWith(0x89, 'P', 'N', 'G');
    }

    @Test
    void theAbsurdIsRefusedFileByFile() throws IOException {
        Folders.write(folder.resolve("Deep.jvx"), page("Deep()", "<div>".repeat(50_000) + "</div>".repeat(50_000)));
        Folders.write(folder.resolve("Large.jvx"), page("Large()", "<p>" + "x".repeat(10 * MEGABYTE) + "</p>"));
        Folders.write(folder.resolve("deep.json"), "{\"tag\":\"div\",\"children\":[".repeat(100_000));
        Folders.write(folder.resolve("large.json"), "\"" + "x".repeat(64 * MEGABYTE) + "\"");
        Folders.write(
                folder.resolve("many.json"), "{\"tag\":\"p\",\"children\":[" + "{},".repeat(20 * MEGABYTE) + "{}]}");
        Run run = Run.jsx4j(folder, "check", "--schema", "html", ".");
        assertThat(run.exitCode()).isOne();
        assertThat(run.err().lines().filter(line -> line.contains(": error: ")))
                .map(line -> line.replaceAll("^..|:.* (?=\\[)", ""))
                .containsExactlyInAnyOrder(
                        "Deep.jvx[too-deep]",
                        "Large.jvx[too-large]",
                        "deep.json[too-deep]",
                        "large.json[too-large]",
                        "many.json[too-large]");
        assertThat(run.err()).doesNotContain("more memory than Java has", "\tat ");
    }

    @Test
    void dataJustUnderTheLimitRenders() throws IOException {
        Folders.write(folder.resolve("Page.jvx"), page("Page(String text)", "<p>{text}</p>"));
        Folders.write(folder.resolve("data.json"), "{\"text\": \"" + "x".repeat(63 * MEGABYTE) + "\"}");
        assertThat(Run.jsx4j(folder, "render", "Page.jvx", "--data", "data.json", "--out", "page.html"))
                .isEqualTo(new Run(0, "", ""));
        assertThat(folder.resolve("page.html")).hasSize(63L * MEGABYTE + "<p></p>".length());
    }

    @Test
    void aTemplateThatFillsTheHeapGetsAMessage() throws IOException {
        Folders.write(folder.resolve("Page.jvx"), page("Page()", "<p>{\"x\".repeat(1 << 30)}</p>"));
        Run run = Run.jsx4j(folder, "render", "Page.jvx");
        assertThat(run.exitCode()).isOne();
        assertThat(run.err()).startsWith("Page.jvx:3:1: error: this needs more memory than Java has [too-large]");
    }
}
