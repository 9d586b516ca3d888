package splinterview;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.properties.HasOwner;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import splinterview.engine.QueryResult;
import splinterview.engine.Settings;
import splinterview.engine.Solution;
import splinterview.engine.SolverSettings;
import splinterview.engine.Strategy;
import splinterview.interpolation.bounds.BoundsAnalysis;
import splinterview.solver.CheckedSearch;

class ArchitectureTest {
    /** Lowest first; the empty name is the library class. */
    private static final List<String> LAYERS = List.of(
            "limits",
            "logic",
            "proof",
            "syntax",
            "search",
            "solver",
            "interpolation",
            "engine",
            "modelcheck",
            "",
            "explain",
            "ui",
            "cli");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importUrl(Splinterview.class.getProtectionDomain().getCodeSource().getLocation());

    private static String layer(JavaClass type) {
        return type.getPackageName().replaceFirst("^splinterview\\.?", "").replaceFirst("\\..*", "");
    }

    @Test
    void aPackageUsesOnlyLowerOnes() {
        assertThat(PRODUCT).isNotEmpty().allSatisfy(type -> assertThat(LAYERS).contains(layer(type)));
        assertThat(PRODUCT.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> use.getTargetClass().getPackageName().startsWith("splinterview"))
                        .filter(use -> LAYERS.indexOf(layer(use.getTargetClass()))
                                > LAYERS.indexOf(layer(use.getOriginClass()))))
                .isEmpty();
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("splinterview.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(PRODUCT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"solver", "interpolation", "explain", "ui", "cli"})
    void thePartsOfALayerFormNoCycle(String layer) {
        slices().matching("splinterview." + layer + ".(**)")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void onlyTheLibraryClassUsesTheReleasedViews() {
        noClasses()
                .that()
                .resideOutsideOfPackage("splinterview")
                .and()
                .doNotBelongToAnyOf(Settings.class, Solution.class, Strategy.class, SolverSettings.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Settings.class, Solution.class, Strategy.class)
                .check(PRODUCT);
    }

    @Test
    void onlyTheEngineSearchesForAnAnswer() {
        noClasses()
                .that()
                .resideOutsideOfPackages("splinterview.engine", "splinterview.solver..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(CheckedSearch.class, BoundsAnalysis.class)
                .orShould()
                .callConstructorWhere(JavaCall.Predicates.target(
                        HasOwner.Predicates.With.owner(JavaClass.Predicates.type(QueryResult.class))))
                .check(PRODUCT.that(JavaClass.Predicates.resideOutsideOfPackage("splinterview.interpolation.bounds")));
    }

    @Test
    void noClassNameIsUsedTwice() {
        assertThat(PRODUCT.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }
}
