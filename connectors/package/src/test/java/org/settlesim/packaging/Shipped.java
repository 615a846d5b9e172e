package org.settlesim.packaging;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;

/** Settle's own classes in the package. */
final class Shipped {
    static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(
                    location -> !location.contains("/org/settlesim/packaging/") && !location.contains("/test-classes/"))
            .importPackages("org.settlesim");

    /** The classes that a user's program can name, and that are promised to it. */
    static final List<JavaClass> PUBLIC = CLASSES.stream()
            .filter(type -> isReachable(type) && !isInternal(type))
            .toList();

    private Shipped() {}

    static boolean isInternal(JavaClass type) {
        return type.getBaseComponentType().getName().matches("org\\.settlesim\\..*\\.internal\\..*");
    }

    private static boolean isReachable(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass().map(Shipped::isReachable).orElse(true);
    }
}
