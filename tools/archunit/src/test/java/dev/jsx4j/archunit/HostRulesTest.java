package dev.jsx4j.archunit;

import static dev.jsx4j.archunit.HostRules.escapeHatchesOnlyIn;
import static dev.jsx4j.archunit.HostRules.hostsAreIndependent;
import static dev.jsx4j.archunit.HostRules.noHost;
import static dev.jsx4j.archunit.HostRules.onlyHost;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.library.freeze.FreezingArchRule;
import dev.jsx4j.archunit.fixtures.hatches.Hatches;
import dev.jsx4j.archunit.fixtures.memo.Memo;
import dev.jsx4j.archunit.fixtures.sign.Sign;
import dev.jsx4j.archunit.fixtures.uses.Uses;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class HostRulesTest {
    private static final String FIXTURES = "dev.jsx4j.archunit.fixtures";

    @AfterEach
    void resetArchUnit() {
        ArchConfiguration.get().reset();
    }

    static Stream<Arguments> uses() {
        return withAndWithoutLibraries(Uses.class);
    }

    static Stream<Arguments> hatches() {
        return withAndWithoutLibraries(Hatches.class);
    }

    @ParameterizedTest
    @MethodSource("uses")
    void everyKindOfUseIsSeen(Class<?> user, boolean resolvesLibraries) {
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(resolvesLibraries);
        JavaClasses classes = new ClassFileImporter().importClasses(user);
        for (ArchRule rule : List.of(noHost("..uses.."), onlyHost(Sign.class, "..uses.."))) {
            assertThat(breaches(rule, classes))
                    .isNotEmpty()
                    .allMatch(breach -> breach.startsWith("Uses the host " + Memo.class.getName()));
        }
        assertThat(breaches(onlyHost(Memo.class, "..uses.."), classes)).isEmpty();
        assertThat(breaches(escapeHatchesOnlyIn(), classes)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("hatches")
    void everyEscapeHatchIsSeen(Class<?> user, boolean resolvesLibraries) {
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(resolvesLibraries);
        JavaClasses classes = new ClassFileImporter().importClasses(user);
        assertThat(breaches(escapeHatchesOnlyIn("..views.."), classes)).hasSize(1);
        assertThat(breaches(escapeHatchesOnlyIn("..views..", "..hatches.."), classes))
                .isEmpty();
    }

    @Test
    void aBreachNamesTheRuleTheHostAndThePlace() {
        JavaClasses classes = new ClassFileImporter().importClasses(Uses.ByFactory.class);
        assertThatThrownBy(() -> onlyHost(Sign.class, "..uses..").check(classes))
                .hasMessageContaining("Rule 'classes that reside in any package ['..uses..'] should use no host but"
                        + " Sign' was violated (1 times)")
                .hasMessageContaining(
                        "Uses the host %1$s.memo.Memo: Method <%1$s.uses.Uses$ByFactory.get()> calls method"
                                + " <%1$s.memo.Tags.para()> in (Uses.java:",
                        FIXTURES);
    }

    @Test
    void markupIsReportedOnceAndWhereTheTemplateHasIt() {
        String host = "Uses the host " + Memo.class.getName() + ": ";
        String page = "Method <" + FIXTURES + ".compiled.Page";
        assertThat(breaches(noHost("..compiled.."), packages("compiled")))
                .containsExactly(
                        host + page + ".plain()> has markup in (Page.java:9)",
                        host + page + ".raw()> has markup in (Page.java:13)");
        assertThat(breaches(escapeHatchesOnlyIn(), packages("compiled")))
                .containsExactly(page + ".raw()> has markup with a raw element in (Page.java:13)");
    }

    @Test
    void codeForAnyHostUsesNone() {
        assertThat(breaches(noHost("..clean.."), packages("clean", "views"))).isEmpty();
    }

    @Test
    void aHostIsKnownWithoutItsProvider() {
        assertThat(breaches(onlyHost(Memo.class, "..views.."), packages("views")))
                .isNotEmpty()
                .allMatch(breach -> breach.startsWith("Uses the host " + Sign.class.getName()));
    }

    @Test
    void aHostMayNotUseAnotherThoughAnApplicationMay() {
        assertThat(breaches(hostsAreIndependent(), packages("memo", "sign", "views")))
                .isEmpty();
        assertThat(breaches(hostsAreIndependent(), packages("memo", "tangled")))
                .singleElement()
                .asString()
                .contains("Tangled.borrowed()> calls method <" + FIXTURES + ".memo.Tags.para()>");
    }

    @Test
    void generatedFactoriesAreNoBreach() {
        assertThat(breaches(escapeHatchesOnlyIn(), packages("memo", "views"))).isEmpty();
    }

    @Test
    void aMisspeltOrMissingPackageDoesNotPassInSilence() {
        assertThatThrownBy(() -> noHost("..claen..").check(packages("clean")))
                .hasMessageContaining("failed to check any classes");
        assertThatThrownBy(HostRules::noHost).hasMessage("Name at least one package, such as \"com.acme.notify..\"");
    }

    @Test
    void aMisspeltPackageBesideARightOneFails() {
        for (ArchRule rule :
                List.of(noHost("..clean..", "..claen.."), onlyHost(Memo.class, "..claen..", "..clean.."))) {
            assertThat(breaches(rule, packages("clean")))
                    .containsExactly("The package '..claen..' matches no class. Is it misspelt?");
        }
    }

    @Test
    void aClassThatIsNoHostFails() {
        assertThat(breaches(onlyHost(String.class, "..clean.."), packages("clean")))
                .containsExactly("java.lang.String is not a host. Name the class that is the H of Element<H>.");
        assertThat(breaches(onlyHost(Sign.class, "..clean.."), packages("clean")))
                .isEmpty();
    }

    @Test
    void aFrozenRuleReportsOnlyNewBreaches(@TempDir Path store) {
        ArchConfiguration.get().setProperty("freeze.store.default.path", store.toString());
        ArchConfiguration.get().setProperty("freeze.store.default.allowStoreCreation", "true");
        ArchRule frozen = FreezingArchRule.freeze(noHost("..uses.."));
        ClassFileImporter importer = new ClassFileImporter();
        assertThat(breaches(frozen, importer.importClasses(Uses.ByFactory.class)))
                .isEmpty();
        assertThat(breaches(frozen, importer.importClasses(Uses.ByFactory.class, Uses.ByComponent.class)))
                .singleElement()
                .asString()
                .contains("ByComponent");
    }

    private static Stream<Arguments> withAndWithoutLibraries(Class<?> fixtures) {
        return Stream.of(fixtures.getClasses())
                .flatMap(user -> Stream.of(Arguments.of(user, true), Arguments.of(user, false)));
    }

    private static JavaClasses packages(String... names) {
        return new ClassFileImporter()
                .importPackages(
                        Stream.of(names).map(name -> FIXTURES + "." + name).toList());
    }

    private static List<String> breaches(ArchRule rule, JavaClasses classes) {
        return rule.evaluate(classes).getFailureReport().getDetails();
    }
}
