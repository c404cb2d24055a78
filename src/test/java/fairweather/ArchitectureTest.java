package fairweather;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Each package may use only those before it. */
    private static final List<String> LAYERS = List.of(
            "diagnostics",
            "progress",
            "numerics",
            "lanes",
            "statespace",
            "series",
            "language",
            "estimation",
            "engine",
            "simulation",
            "health",
            "evaluation",
            "builder",
            "accuracy",
            "predictability",
            "report",
            "files",
            "application",
            "frames",
            "cli",
            "ui");

    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("fairweather");

    /** The forwarders that keep released programs working reach across the layers, and are left out. */
    private static final JavaClasses PRODUCT = ALL.that(
            DescribedPredicate.describe("are not forwarders", type -> !type.isAnnotatedWith(Deprecated.class)));

    @Test
    void noPackageIsInACycleHoweverDeep() {
        SlicesRuleDefinition.slices()
                .matching("fairweather.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(
                        JavaClass.Predicates.simpleName("ChartFormat"), JavaClass.Predicates.simpleName("ChartWriter"))
                .check(PRODUCT);
    }

    /** That covers {@code ChartFormat.write}, which the rule above passes over. {@code Analysis} makes deprecated constants. */
    @Test
    void onlyWhatIsDeprecatedCallsWhatIsDeprecated() {
        assertThat(PRODUCT.stream().flatMap(type -> type.getAccessesFromSelf().stream()))
                .filteredOn(access -> access.getTargetOwner().getPackageName().startsWith("fairweather"))
                .filteredOn(access -> access.getTarget().isAnnotatedWith(Deprecated.class)
                        || access.getTargetOwner().isAnnotatedWith(Deprecated.class))
                .allMatch(access -> access.getOrigin().isAnnotatedWith(Deprecated.class)
                        || access.getOriginOwner().getSimpleName().equals("Analysis"));
    }

    /** Whatever a screen ran for itself could drift from the commands, and from a saved project. */
    @Test
    void theWindowRunsThingsThroughTheApplicationLayer() {
        Set<String> runs = Set.of(
                "Estimation.run",
                "Forecast.solve",
                "Forecast.forSimulation",
                "Simulation.run",
                "Backtest.run",
                "Drivers.of");
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage(pattern("ui"), pattern("cli"), pattern("report"))
                .should()
                .accessTargetWhere(DescribedPredicate.describe(
                        "estimates or solves",
                        access -> runs.contains(access.getTargetOwner().getSimpleName() + "." + access.getName())))
                .check(PRODUCT);
    }

    private static String pattern(String layer) {
        return "fairweather." + layer + "..";
    }

    @Test
    void dataFlowsOneWay() {
        ArchRuleDefinition.classes()
                .should()
                .resideInAnyPackage(
                        Stream.concat(Stream.of("fairweather"), LAYERS.stream().map(ArchitectureTest::pattern))
                                .toArray(String[]::new))
                .check(PRODUCT);
        for (int i = 0; i + 1 < LAYERS.size(); i++) {
            ArchRuleDefinition.noClasses()
                    .that()
                    .resideInAPackage(pattern(LAYERS.get(i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(LAYERS.stream()
                            .skip(i + 1)
                            .map(ArchitectureTest::pattern)
                            .toArray(String[]::new))
                    .check(PRODUCT);
        }
    }

    @Test
    void onlyTheWindowKnowsJavaFx() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackage(pattern("ui"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(PRODUCT);
    }

    @Test
    void viewModelsKnowNoControls() {
        ArchRuleDefinition.noClasses()
                .that()
                .haveSimpleNameEndingWith("ViewModel")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..")
                .check(PRODUCT);
    }

    /** Whatever a command ran for itself could drift from the window and from {@code run}. */
    @Test
    void theCommandsRunNothingButAnalyses() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage(pattern("cli"))
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        ".*\\.(Estimation|EstimatedModel|Forecast|Simulation|Backtest|DataFiles)|fairweather\\.report\\..*(?<!\\.Pdf|\\.)Report")
                .check(PRODUCT);
    }

    @Test
    void onlyAnImportersOwnPackageKnowsItsFormat() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackage("fairweather.files.deck")
                .and()
                .haveNameNotMatching(".*\\.(Importers|ModelFile)")
                .should()
                .dependOnClassesThat()
                .haveSimpleNameStartingWith("Deck")
                .check(PRODUCT);
    }

    @Test
    void simulationKnowsNoKindOfModel() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage(pattern("engine"), pattern("simulation"))
                .should()
                .dependOnClassesThat()
                .haveSimpleNameStartingWith("StateSpace")
                .orShould()
                .accessTargetWhere(DescribedPredicate.describe(
                        "is stateSpace()", access -> access.getName().equals("stateSpace")))
                .check(PRODUCT);
    }

    @Test
    void presentersPaintersAndWritersStayApart() {
        String presenter = "fairweather\\.report\\.present\\..*";
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage(pattern("report"))
                .and()
                .haveNameNotMatching(presenter)
                .should()
                .dependOnClassesThat()
                .haveNameMatching(presenter)
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage(pattern("estimation"), pattern("simulation"), pattern("evaluation"))
                .check(PRODUCT);
        ArchRuleDefinition.noClasses()
                .that()
                .haveNameMatching(presenter)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "org.jfree..", "fairweather.report.write")
                .check(PRODUCT);
    }

    @Test
    void tablesawStaysOffTheWayToAResult() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackage(pattern("frames"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("tech.tablesaw..")
                .check(PRODUCT);
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackages(pattern("frames"), pattern("ui.data"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(pattern("frames"))
                .check(PRODUCT);
    }
}
