package org.rolandic;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class PackageOrderTest {
    private static final List<String> ORDER =
            List.of("net", "store", "study", "report", "bids", "session", "api", "cli");

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "org.rolandic." + name).toArray(String[]::new);
    }

    @Test
    void eachPackageOfTheServerUsesOnlyThoseBeforeIt() {
        JavaClasses server = new ClassFileImporter().importPath(Path.of("target/classes"));
        ArchRuleDefinition.classes()
                .should()
                .resideInAnyPackage(packages(ORDER))
                .check(server);
        for (int i = 1; i < ORDER.size(); i++) {
            ArchRuleDefinition.noClasses()
                    .that()
                    .resideInAnyPackage(packages(ORDER.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(ORDER.subList(i, ORDER.size())))
                    .check(server);
        }
    }
}
