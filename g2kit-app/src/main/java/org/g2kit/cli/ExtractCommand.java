package org.g2kit.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.g2kit.collection.Item;
import org.g2kit.collection.PatchPath;
import org.g2kit.edit.Words;
import org.g2kit.format.FileNames;
import org.g2kit.librarian.Librarian;
import org.g2kit.model.Kind;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Take the patches out of performances, each into a .pch2 file of its name. It needs no synth.")
final class ExtractCommand extends Subcommand {
    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description = "A performance. With several, or a folder or zip archive, each gets a folder of its name.")
    List<String> paths = List.of();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the patches go. Without it, into the current folder.")
    Path out = Path.of("");

    @Option(names = "--dry-run", description = "Only show the plan.")
    boolean dryRun;

    private final AtomicBoolean anyPerformance = new AtomicBoolean();

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        PatchPath first = PatchPath.parse(paths.get(0));
        int status = new OutputPlan(
                        g2,
                        out,
                        (item, notes) ->
                                patches(item, paths.size() == 1 && item.path().equals(first), notes))
                .run(paths, dryRun);
        if (!anyPerformance.get()) {
            throw new IOException("There is no performance to take patches out of.");
        }
        return status;
    }

    private List<OutputPlan.Output> patches(Item.Sound item, boolean alone, Consumer<String> notes) {
        if (!(item.document() instanceof Performance performance)) {
            notes.accept("It is a patch already, and is left out.");
            return List.of();
        }
        anyPerformance.set(true);
        item.warnings().forEach(notes);
        List<Slot> empty = Slot.ALL.stream()
                .filter(slot -> Librarian.isBlank(performance.patch(slot)))
                .toList();
        if (!empty.isEmpty()) {
            notes.accept((empty.size() == 1 ? "Slot " + empty.get(0) + " is" : "Slots " + Words.list(empty) + " are")
                    + " empty, and left out.");
        }
        if (!performance.globalKnobs().isEmpty()) {
            notes.accept("Its global knobs stay behind, as a patch has no room for them.");
        }
        return Slot.ALL.stream()
                .filter(slot -> !empty.contains(slot))
                .map(performance::patch)
                .map(patch -> new OutputPlan.Output(
                        alone ? List.of() : List.of(ConvertCommand.stem(item)),
                        FileNames.safe(patch.name()),
                        Kind.PATCH.extension(),
                        false,
                        patch))
                .toList();
    }
}
