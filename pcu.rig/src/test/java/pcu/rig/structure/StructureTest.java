package pcu.rig.structure;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaFieldAccess.AccessType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Date;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;

/** Holds the rules of docs/architecture.md that the compiler does not. */
class StructureTest {
    private static final String ENGINE = "pcu.scheduler";

    /** Each package may use only those before it. The last is the engine's own. */
    private static final List<String> ORDER = Stream.of("""
                    count config edge link queue channel rlc cell history belief phone tbf downlink uplink placement
                    assignment cellchange mux transfer station view rehearsal .""".split("\\s"))
            .map(name -> name.equals(".") ? ENGINE : ENGINE + "." + name)
            .toList();

    private static final JavaClasses CLASSES = read(ENGINE);

    private static JavaClasses read(String root) {
        ((Logger) LoggerFactory.getLogger("com.tngtech")).setLevel(Level.WARN);
        return new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages(root);
    }

    @Test
    void thePackagesOfTheEngineDependOneWay() {
        assertThat(CLASSES).extracting(JavaClass::getPackageName).isSubsetOf(ORDER);
        assertThat(CLASSES.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream()))
                .filteredOn(use -> ORDER.indexOf(use.getTargetClass().getPackageName())
                        > ORDER.indexOf(use.getOriginClass().getPackageName()))
                .map(Dependency::getDescription)
                .isEmpty();
    }

    @Test
    void noMutableFieldOfTheEngineIsOpenToAnotherClass() {
        fields().that().areNotFinal().should().bePrivate().check(CLASSES);
        assertThat(CLASSES.stream().flatMap(type -> type.getFieldAccessesFromSelf().stream()))
                .filteredOn(access -> access.getAccessType() == AccessType.SET
                        && !access.getOriginOwner().equals(access.getTargetOwner()))
                .isEmpty();
    }

    /** {@code show tbf} prints the time of day, as OsmoPCU does, and decides nothing by it. */
    @Test
    void theEngineReadsNoClock() {
        noClasses()
                .that()
                .doNotHaveSimpleName("ShowTbfs")
                .should()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Date.class, Thread.class)
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("java\\.time\\.(Clock|Instant|InstantSource|\\w*DateTime|Local\\w+)")
                .check(CLASSES);
    }

    /** The transports and the CTRL resolver also need sockets, which no API offers. */
    @ParameterizedTest
    @ValueSource(strings = {"pcu.alloc", "pcu.llc", "pcu.link", "pcu.policy", "pcu.gsmtap", "pcu.nacc.container"})
    void aPlugInUsesNothingOfThePcuButItsApi(String plugIn) {
        classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(plugIn + "..", "pcu.api..", "java..", "org..", "")
                .check(read(plugIn));
    }
}
