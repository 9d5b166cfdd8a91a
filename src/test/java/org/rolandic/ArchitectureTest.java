package org.rolandic;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.util.List;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;
import org.rolandic.support.Internal;
import org.rolandic.support.Stable;
import org.rolandic.support.Threads;

class ArchitectureTest {
    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.rolandic");
    private static final List<String> LAYERS = List.of(
            "support",
            "signal",
            "stream",
            "lsl",
            "recording",
            "simulation",
            "cleaning",
            "features",
            "learning",
            "erp",
            "decoding",
            "methods",
            "engine",
            "paradigm",
            "evaluation");

    private static String[] packages(List<String> layers) {
        return layers.stream().map(layer -> "org.rolandic." + layer + "..").toArray(String[]::new);
    }

    @Test
    void eachPackageUsesOnlyThoseBeforeIt() {
        ArchRuleDefinition.classes()
                .should()
                .resideInAnyPackage(packages(LAYERS))
                .check(CORE);
        for (int i = 0; i + 1 < LAYERS.size(); i++) {
            ArchRuleDefinition.noClasses()
                    .that()
                    .resideInAPackage("org.rolandic." + LAYERS.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.subList(i + 1, LAYERS.size())))
                    .allowEmptyShould(true)
                    .check(CORE);
        }
    }

    @Test
    void learningKnowsNoEeg() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage("org.rolandic.learning")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(LAYERS.subList(2, LAYERS.indexOf("learning"))))
                .check(CORE);
    }

    @Test
    void theEngineHasNoThreadSocketOrWallClock() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage(packages(LAYERS.subList(LAYERS.indexOf("cleaning"), LAYERS.indexOf("evaluation"))))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.net..", "java.time..", "org.rolandic.lsl")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Thread.class, Threads.class, Executors.class)
                .orShould()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(CORE);
    }

    @Test
    void theStableSurfaceShowsOnlyStableTypes() {
        assertThat(CORE.stream()
                        .filter(type -> type.isAnnotatedWith(Stable.class))
                        .flatMap(type -> type.getCodeUnits().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)
                                && !member.isAnnotatedWith(Internal.class))
                        .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                        .filter(type -> !type.isAnnotatedWith(Stable.class))
                        .map(JavaClass::getName)
                        .filter(name -> name.contains(".")))
                .isNotEmpty()
                .allMatch(name -> name.startsWith("java."));
    }
}
