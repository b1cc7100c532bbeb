package org.g2kit.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.g2kit.collection.Item;
import org.g2kit.collection.PatchPath;
import org.g2kit.edit.Words;
import org.g2kit.format.FormatException;
import org.g2kit.format.G2Files;
import org.g2kit.librarian.TrueNames;
import org.g2kit.model.FileStamp;
import org.g2kit.model.Kind;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Text;
import org.g2kit.protocol.Upload;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Build a performance from up to four patches. It needs no synth.")
final class CombineCommand extends Subcommand {
    private static final String EMPTY = "empty";

    @Parameters(
            paramLabel = "PATCH",
            arity = "1..*",
            description = "The patches for slots A to D, in that order. The word " + EMPTY + " skips a slot.")
    List<String> patches = List.of();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            required = true,
            description = "A .prf2, .syx or .json file, or - for standard output.")
    String out = "";

    @Option(names = "--layer", description = "Let the keyboard play all of them, rather than only the first.")
    boolean layer;

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        if (patches.size() > Slot.ALL.size() || patches.stream().allMatch(EMPTY::equals)) {
            throw new UsageException("A performance takes one to four patches.");
        }
        GetCommand.checkTarget(Kind.PERFORMANCE, out, g2.force);
        Performance performance = Performance.empty(
                Text.fit(out.equals(PatchPath.STREAM) ? "No name" : G2Files.nameOf(Path.of(out)), Text.MAX_NAME));
        List<Slot> filled = new ArrayList<>();
        TrueNames names = new TrueNames();
        for (Slot slot : Slot.ALL.subList(0, patches.size())) {
            if (!patches.get(slot.ordinal()).equals(EMPTY)) {
                Item.Sound item = g2.inputs().one(patches.get(slot.ordinal()));
                Consumer<String> say = note -> terminal.message(item.path() + ": " + note);
                if (!(Upload.upgraded(names.forSynth(item, say), say) instanceof Patch patch)) {
                    throw new FormatException(
                            item.path() + ": That is a performance. 'g2 extract' takes its patches out.");
                }
                performance = performance.withPatch(slot, patch.withStamp(FileStamp.CURRENT));
                filled.add(slot);
            }
        }
        g2.write(
                performance.withSettings(performance
                        .settings()
                        .withFocus(filled.get(0))
                        .mapSlots((slot, own) -> own.withPlay(
                                filled.contains(slot), layer ? filled.contains(slot) : slot == filled.get(0), false))),
                out);
        if (!out.equals(PatchPath.STREAM)) {
            terminal.message("Saved a performance with " + (filled.size() == 1 ? "slot " : "slots ")
                    + Words.list(filled) + " as " + out + ".");
        }
        return 0;
    }
}
