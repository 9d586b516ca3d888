package splinterview;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Lowest first; the empty name is the library class. */
    private static final List<String> LAYERS = List.of(
            "limits",
            "logic",
            "proof",
            "syntax",
            "search",
            "simplex",
            "omega",
            "fast",
            "bool",
            "simplify",
            "projection",
            "interpolation",
            "paper",
            "audit",
            "engine",
            "",
            "comparison",
            "geometry",
            "exploration",
            "figure",
            "export",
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

    @Test
    void thePartsOfTheWindowFormNoCycle() {
        slices().matching("splinterview.ui.(**)").should().beFreeOfCycles().check(PRODUCT);
    }
}
