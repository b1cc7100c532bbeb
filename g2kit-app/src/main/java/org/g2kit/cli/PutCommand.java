package org.g2kit.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.g2kit.collection.Item;
import org.g2kit.edit.EditException;
import org.g2kit.librarian.TrueNames;
import org.g2kit.model.Document;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Upload;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Send a file to a slot or as the performance, or files to the synth's memory. An old version is upgraded on the way.",
        customSynopsis = {"g2 put [OPTION...] A..D|perf FILE", "       g2 put [OPTION...] [perf] BANK[:PLACE] PATH..."})
final class PutCommand extends Subcommand {
    @Parameters(
            arity = "2..*",
            paramLabel = "TO PATH...",
            hideParamSyntax = true,
            description = {
                "TO is A, B, C, D or perf, or where to start in memory: a place such as 8:1, a bank such as 8, or banks to run on through, such as 8-10.",
                "Memory takes files, folders, zip archives and files with many dumps, in natural order. - is standard input."
            })
    List<String> words = List.of();

    @Option(names = "--insert", description = "Move what is in the way up to the next free places.")
    boolean insert;

    @Option(names = "--keep-order", description = "Take the paths in the order in which they are given.")
    boolean keepOrder;

    @Option(names = "--dry-run", description = "Only show the plan for the memory.")
    boolean dryRun;

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        boolean namesKind = words.size() > 2
                && words.get(0).matches("(?i)patch|perf|performance")
                && Places.isInMemory(words.get(1));
        List<String> rest = words.subList(namesKind ? 1 : 0, words.size());
        String to = rest.get(0);
        if (!Places.isInMemory(to) && !to.contains(":")) {
            Address target = Places.address(to);
            if (rest.size() > 2 || insert || dryRun) {
                throw new UsageException(
                        "A slot takes one file, and neither --insert nor --dry-run. For the memory, write a bank or a place such as 8:1.");
            }
            toSlot(g2, target, g2.inputs().one(rest.get(1)));
            return 0;
        }
        BankFilling filling = new BankFilling(
                g2, to, namesKind ? Optional.of(Places.OfKind.of(words).kind()) : Optional.empty());
        filling.read(rest.subList(1, rest.size()), keepOrder);
        return filling.send(insert, dryRun);
    }

    private static void toSlot(G2 g2, Address target, Item.Sound item) throws IOException {
        List<String> notes = new ArrayList<>();
        Document document = new TrueNames().forSynth(item, notes::add);
        try {
            // Before the synth is looked for, so that the file's own trouble is what the user hears of.
            Upload.of(document, g2.virtual != null).to(target);
            notes.addAll(
                    g2.midi == null
                            ? g2.librarian().upload(g2.session(), target, document)
                            : g2.librarian().upload(g2.midiSession(g2.midi), target, document, g2.virtual != null));
        } catch (EditException e) {
            throw new EditException(item.path() + ": " + e.getMessage());
        }
        g2.inputs().say(item.path(), notes);
        g2.terminal.message("Sent '" + document.name() + "' to " + Places.words(target)
                + (g2.virtual == null ? "." : " of the virtual G2."));
    }
}
