package dev.jsx4j.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsx4j.Element;
import dev.jsx4j.Elements;
import dev.jsx4j.spi.Node;
import dev.jsx4j.spi.Plan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each test of the contract can fail. */
class BrokenContractTest {
    private final HostContract<Sloppy> contract = contractOf(Sloppy.class);

    @BeforeEach
    void mend() {
        Sloppy.mend();
    }

    @Test
    void aHostWithNoProvider() {
        assertThatThrownBy(contractOf(BrokenContractTest.class)::theProviderIsFoundOnTheClasspath)
                .hasMessageStartingWith("Providers of " + getClass().getName() + " in META-INF/services");
    }

    @Test
    void aModuleThatLacksTheProvider(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("module-info.java"), "module memo {}");
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, source.toString()))
                .isZero();
        assertThatThrownBy(() -> ModuleCheck.assertProvides(folder, "memo.Provider"))
                .hasMessageStartingWith(
                        "module-info.java lacks: provides dev.jsx4j.spi.HostProvider with memo.Provider");
    }

    @Test
    void aFaultySchema() {
        assertThatThrownBy(contract::theSchemaIsValid).hasMessageContaining("is broken at /elements/nosuchtag");
        assertThatThrownBy(contract::theJavaTypesThatTheSchemaNamesExist).hasMessageContaining("com.acme.Missing");
        assertThatThrownBy(contract::theCompilerRefusesAnUnknownTag).hasMessageEndingWith("but it was accepted.");
    }

    @Test
    void aRendererThatIgnoresItsElement() {
        Sloppy.renderer = (schema, element) -> "always";
        assertThatThrownBy(contract::dataReachesTheOutput).hasMessageStartingWith("Two texts gave the same output");
        assertThatThrownBy(contract::theRendererRefusesAnUnknownTagAndWritesNothing)
                .hasMessageContaining("nothing was thrown");
        assertThatThrownBy(contract::theRendererRefusesAnotherHostsElement).hasMessageContaining("nothing was thrown");
    }

    @Test
    void aRendererThatWritesBeforeItChecks() {
        Sloppy.writesEarly = true;
        assertThatThrownBy(contract::theRendererRefusesAnotherHostsElement)
                .hasMessageStartingWith("Output of a refused element");
    }

    @Test
    void aRendererThatClosesTheStream() {
        Sloppy.closes = true;
        assertThatThrownBy(contract::dataReachesTheOutput)
                .hasMessage("The provider closed a stream that belongs to its caller");
    }

    @Test
    void aRendererThatTreatsTreesDifferently() {
        Sloppy.renderer = (schema, element) ->
                ((Node.Tag) schema.resolve(element).get(0)).location().toString();
        assertThatThrownBy(contract::aJsonTreeRendersAsItsElementDoes).hasMessageStartingWith("array lengths differ");
    }

    @Test
    void aRendererThatTakesAllAttributesToBeKnownInThePlan() {
        Sloppy.renderer = (schema, element) -> {
            Plan plan = schema.plan(element.toMarkup(), problem -> {});
            return String.valueOf(((Plan.Tag) plan.parts().get(0)).bindings());
        };
        assertThatThrownBy(contract::attributesThatThePlanDoesNotKnowAreWrittenToo)
                .hasMessageStartingWith("The output differs where Plan.Tag.bindings() is null");
    }

    @Test
    void aRendererThatDependsOnItsThread() {
        Sloppy.renderer = (schema, element) -> Thread.currentThread().getName();
        assertThatThrownBy(contract::rendersOnManyThreadsDoNotMix)
                .hasMessageStartingWith("An element gave two outputs");
    }

    @Test
    void aRendererThatUsesTheDefaultLocale() {
        Sloppy.renderer = (schema, element) -> String.format("%.1f", 0.5);
        assertThatThrownBy(contract::theOutputDoesNotDependOnTheLocale)
                .hasMessageStartingWith("The output differs in tr-TR");
    }

    @Test
    void anImporterThatLosesThePayload() {
        assertThatThrownBy(contract::anImporterLosesNothing).hasMessage("expected: <note[First sample]> but was: <>");
    }

    private static <H> HostContract<H> contractOf(Class<H> host) {
        return new HostContract<>(host) {
            @Override
            protected Element<H> sample(String text) {
                return Elements.create(host, "note", Map.of(), text);
            }
        };
    }
}
