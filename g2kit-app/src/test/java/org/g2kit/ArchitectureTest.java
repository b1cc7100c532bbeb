package org.g2kit;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.g2kit.cli.Launcher;
import org.g2kit.model.Internal;
import org.g2kit.support.Json;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** The list of docs/architecture.md. A package may use only those before it. */
    private static final List<String> ORDER = List.of(
            "catalog",
            "model",
            "edit",
            "format",
            "engine",
            "device",
            "protocol",
            "link",
            "client",
            "virtual",
            "midi",
            "backup",
            "selftest",
            "support",
            "collection",
            "library",
            "librarian",
            "audio",
            "daemon",
            "editor",
            "cli");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes") && !location.contains("-tests.jar"))
            .importPackages("org.g2kit");

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "org.g2kit." + name + "..").toArray(String[]::new);
    }

    @Test
    void arrowsPointOneWay() {
        assertThat(PRODUCT.getPackage("org.g2kit").getSubpackages())
                .extracting(each -> each.getRelativeName())
                .containsExactlyInAnyOrderElementsOf(ORDER);
        assertEachUsesNoLaterOne(packages(ORDER));
        slices().matching("org.g2kit.(*)..")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(alwaysTrue(), equivalentTo(Internal.class))
                .check(PRODUCT);
    }

    private static void assertEachUsesNoLaterOne(String[] packages) {
        for (int i = 1; i < packages.length; i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages[i - 1])
                    .should()
                    .dependOnClassesThat(resideInAnyPackage(Arrays.copyOfRange(packages, i, packages.length))
                            .and(not(equivalentTo(Internal.class))))
                    .check(PRODUCT);
        }
    }

    @Test
    void soTheyDoInsideTheEditor() {
        List<String> order = List.of("api", "loop", "http", "synth", "sound", "workspace", "view", "intents");
        assertThat(PRODUCT.getPackage("org.g2kit.editor").getSubpackages())
                .extracting(each -> each.getRelativeName())
                .containsExactlyInAnyOrderElementsOf(order);
        assertEachUsesNoLaterOne(
                Stream.concat(order.stream().map(name -> "org.g2kit.editor." + name), Stream.of("org.g2kit.editor"))
                        .toArray(String[]::new));
    }

    @Test
    void andInsideTheEngine() {
        List<String> order = List.of("dsp", "unit", "modules", "compile", "run", "graph");
        assertThat(PRODUCT.getPackage("org.g2kit.engine").getSubpackages())
                .extracting(each -> each.getRelativeName())
                .containsExactlyInAnyOrderElementsOf(order);
        assertEachUsesNoLaterOne(Stream.concat(
                        order.stream().map(name -> "org.g2kit.engine." + name + ".."), Stream.of("org.g2kit.engine"))
                .toArray(String[]::new));
        slices().matching("org.g2kit.engine.modules.(*)")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void theEditorWritesOnlyRecordsAsJson() {
        noClasses()
                .that()
                .resideInAPackage("org.g2kit.editor..")
                .should()
                .callMethod(Json.class, "object", Object[].class)
                .check(PRODUCT);
    }

    @Test
    void patchesAndTheProtocolKnowNoUsbThreadsOrWeb() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(ORDER.subList(0, ORDER.indexOf("link"))))
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.usb4java.*|java\\.net\\..*|io\\.javalin.*|java\\.lang\\.Thread|.*Executor.*")
                .check(PRODUCT);
    }

    /** The editor's own state and its undo are not the user's files, two commands write new files straight, and a recording is no patch. */
    @Test
    void theFrontEndsOverwriteOnlyThroughTheLibrarian() {
        Pattern overwriting = Pattern.compile(
                ".*\\.(Memory\\.(write|store|load|clear.*)|Session\\.(upload|switchMode)|(Synth)\\.upload|MidiSession\\.write|(BankPlan|Restore)\\.run.*|(Formats|G2Files|WholeFile|BankFolder)\\.write)");
        assertThat(PRODUCT.stream()
                        .filter(type -> type.getPackageName().matches("org\\.g2kit\\.(cli|daemon|editor(\\..*)?)"))
                        .flatMap(type -> type.getMethodCallsFromSelf().stream())
                        .filter(call -> overwriting
                                .matcher(call.getTargetOwner().getName() + "." + call.getName())
                                .matches())
                        .map(call -> call.getOriginOwner().getSimpleName() + " " + call.getName()))
                .containsExactlyInAnyOrder(
                        "Recovery write",
                        "RecentFiles write",
                        "UnfinishedChange write",
                        "Recorder write",
                        "Uploader upload",
                        "WarmUp write",
                        "G2 write",
                        "OutputFolder write");
    }

    /** Whatever joins that list has to be kept for good. */
    @Test
    void aPublicTypeOfTheLibrariesIsListedAsApiOrMarkedInternal() throws IOException {
        Set<String> libraries = Set.copyOf(ORDER.subList(0, ORDER.indexOf("support")));
        assertThat(PRODUCT.stream()
                        .filter(type -> libraries.contains(type.getName().split("\\.", -1)[2]))
                        .filter(type ->
                                type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(type -> !type.isAnnotatedWith(Internal.class)
                                && !type.getPackage().isAnnotatedWith(Internal.class))
                        .map(JavaClass::getName))
                .containsExactlyInAnyOrderElementsOf(
                        Files.readAllLines(Launcher.ROOT.resolve("g2kit-app/src/test/resources/api-types.txt")));
    }

    @Test
    void libusbStaysInOneClass() {
        noClasses()
                .that()
                .haveNameNotMatching("org\\.g2kit\\.link\\.Libusb.*")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.usb4java..")
                .check(PRODUCT);
    }
}
