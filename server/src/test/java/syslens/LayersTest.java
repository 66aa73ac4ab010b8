package syslens;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the rules of {@code docs/architecture.md}. */
class LayersTest {
    private static final List<String> LAYERS = List.of(
            "syslens.math",
            "syslens.math.exact..",
            "syslens.math.ball..",
            "syslens.math.dense..",
            "syslens.math.formula..",
            "syslens.expm..",
            "syslens.pencil..",
            "syslens.control..",
            "syslens.parametric..",
            "syslens.syntax..",
            "syslens.data..",
            "syslens.eval..",
            "syslens.render..",
            "syslens.ide..",
            "syslens.lsp..",
            "syslens.cli..");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/syslens/grammar/") && !location.contains("/test/"))
            .importPackages("syslens");

    @Test
    void everyClassBelongsToALayer() {
        classes().should().resideInAnyPackage(LAYERS.toArray(String[]::new)).check(PRODUCT);
    }

    @Test
    void eachLayerUsesOnlyThoseBeforeIt() {
        for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
            noClasses()
                    .that()
                    .resideInAPackage(LAYERS.get(layer))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(LAYERS.subList(layer + 1, LAYERS.size()).toArray(String[]::new))
                    .check(PRODUCT);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"render", "ide", "lsp"})
    void thePackagesOfALayerFormNoCycle(String layer) {
        slices().matching("syslens." + layer + ".(*)..")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({
        "cc.redberry.., syslens.math.exact..",
        "org.ejml.., syslens.math.dense..",
        "org.netlib.., syslens.math.dense..",
        "jdk.incubator.vector.., syslens.math.dense..",
        "org.antlr.., syslens.syntax..",
        "syslens.grammar.., syslens.syntax..",
        "de.siegmar.., syslens.data..",
        "org.eclipse.lsp4j.., syslens.lsp..",
        "picocli.., syslens.cli.."
    })
    void eachLibraryHasOneUser(String library, String user) {
        noClasses()
                .that()
                .resideOutsideOfPackage(user)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(PRODUCT);
    }
}
