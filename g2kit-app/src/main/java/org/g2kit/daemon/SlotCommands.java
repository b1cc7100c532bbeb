package org.g2kit.daemon;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.g2kit.client.Session;
import org.g2kit.client.Synth;
import org.g2kit.format.FileNames;
import org.g2kit.format.FormatException;
import org.g2kit.format.G2Files;
import org.g2kit.format.TextFiles;
import org.g2kit.format.bits.Crc16;
import org.g2kit.format.section.LastNotesSection;
import org.g2kit.format.section.Part;
import org.g2kit.format.section.SectionType;
import org.g2kit.librarian.Librarian;
import org.g2kit.model.Area;
import org.g2kit.model.Document;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Text;
import org.g2kit.protocol.Address;
import org.g2kit.support.Json;

/** Whole patches and performances, and what can be asked about a slot. */
final class SlotCommands {
    /** One less than the synth could hold, as the contract has it. */
    private static final int UPLOAD_NAME = 15;

    private final Synth synth;
    private final Lines lines;

    private final Librarian librarian;

    SlotCommands(Synth synth, Lines lines, Librarian librarian) {
        this.librarian = librarian;
        this.synth = synth;
        this.lines = lines;
    }

    void addTo(Commands commands) {
        commands.question("get-patch", args -> {
            Slot slot = args.slot();
            return Shapes.patch(Commands.read(synth, Address.of(slot)), slot);
        });
        commands.question(
                "get-patch-notes",
                args -> Json.object("text", readPatch(args.slot()).notes()));
        commands.question(
                "get-resources",
                args -> ask(
                        args,
                        (session, slot) ->
                                Shapes.resources(session.readLoad(slot, Area.FX), session.readLoad(slot, Area.VOICE))));
        commands.question(
                "get-params",
                args -> ask(
                        args,
                        (session, slot) -> part(
                                session,
                                slot,
                                Part.of(SectionType.VALUES, args.anyArea()).orElseThrow())));
        commands.question(
                "get-param-names",
                args -> ask(
                        args,
                        (session, slot) -> part(
                                session,
                                slot,
                                Part.of(SectionType.LABELS, args.anyArea()).orElseThrow())));
        commands.question(
                "get-current-note",
                args -> ask(
                        args, (session, slot) -> ((LastNotesSection) session.readPart(slot, Part.LAST_NOTES)).notes()));
        commands.question(
                "get-selected-param",
                args -> ask(args, (session, slot) -> {
                    ParamRef param = session.readSelectedParam(slot);
                    return Json.object(
                            "area", Shapes.area(param.area()), "module", param.module(), "param", param.param());
                }));
        commands.question(
                "get-global-knobs",
                args -> Json.object("data", Shapes.globalKnobs(Commands.read(synth, Address.SYSTEM))));
        commands.action("select-param", args -> Synth.await(synth.selectParam(args.slot(), args.param())));
        commands.action(
                "select-param-page",
                args -> Synth.await(synth.showPage(Address.of(args.slot()), args.number("page", 0, 14))));
        commands.action("select-global-page", args -> {
            args.slot();
            Synth.await(synth.showPage(Address.SYSTEM, args.number("page", 0, 14)));
        });
        commands.action(
                "get-param-page",
                args -> lines.write(ask(
                        args,
                        (session, slot) -> Lines.of(
                                "param_page_change", "slot", slot, "page", session.readPage(Address.of(slot))))));
        commands.action(
                "get-global-page",
                args -> lines.write(ask(
                        args,
                        (session, slot) -> Lines.of("global_page_change", "page", session.readPage(Address.SYSTEM)))));
        commands.action(
                "upload-patch",
                args -> upload(
                        Address.of(args.slot()), args.patchFile(lines::warn).document()));
        commands.action("upload-patch-data", args -> upload(Address.of(args.slot()), read(args.bytes())));
        commands.action(
                "upload-perf",
                args -> upload(Address.SYSTEM, args.patchFile(lines::warn).document()));
        commands.action("upload-perf-data", args -> upload(Address.SYSTEM, read(args.bytes())));
        commands.question("get-perf-file", args -> save(readPerformance(), args, "performance", Map.of()));
        commands.question("get-patch-file", args -> {
            Slot slot = args.slot();
            return save(readPatch(slot), args, "slot_" + slot, Map.of("slot", slot));
        });
        commands.question("get-perf-file-buf", args -> {
            Performance performance = readPerformance();
            byte[] file = G2Files.toBytes(performance);
            return Json.object("name", performance.name(), "size", file.length, "data", Shapes.hex(file));
        });
    }

    private Patch readPatch(Slot slot) throws IOException {
        return Commands.read(synth, Address.of(slot)).patch(slot);
    }

    private Performance readPerformance() throws IOException {
        return Commands.read(synth, Address.values()).performance();
    }

    @FunctionalInterface
    private interface SlotTask {
        Object run(Session session, Slot slot) throws IOException;
    }

    private Object ask(Args args, SlotTask task) throws IOException {
        Slot slot = args.slot();
        return Synth.await(synth.call(session -> task.run(session, slot)));
    }

    private static Object part(Session session, Slot slot, Part part) throws IOException {
        return Json.object("data", Shapes.hex(session.readPart(slot, part).payload()));
    }

    /** A name, a zero and a file's body. Its checksum may be left out, and is not looked at. */
    private static Document read(byte[] data) throws FormatException {
        int end = IntStream.range(0, data.length)
                .filter(i -> data[i] == 0)
                .findFirst()
                .orElse(data.length);
        if (data.length - end < 5) {
            throw new FormatException("The data has to be a name, a zero, and the sections of a patch or performance.");
        }
        String name = TextFiles.decode(Arrays.copyOf(data, end));
        try {
            return G2Files.readBody(Crc16.append(Arrays.copyOfRange(data, end + 1, data.length)), name);
        } catch (FormatException hasChecksum) {
            return G2Files.readBody(Crc16.append(Arrays.copyOfRange(data, end + 1, data.length - 2)), name);
        }
    }

    private void upload(Address target, Document document) throws IOException {
        if (document.kind() != target.kind()) {
            throw new FormatException("That is a " + document.kind().word() + ", and a "
                    + target.kind().word() + " belongs there.");
        }
        librarian
                .upload(synth, target, document.withName(Text.fit(document.name(), UPLOAD_NAME)))
                .forEach(lines::warn);
    }

    private Object save(Document document, Args args, String ifUnnamed, Map<String, Object> more) throws IOException {
        Path file = args.hasMore()
                ? args.path()
                : Path.of((document.name().isEmpty() ? ifUnnamed : FileNames.safe(document.name()))
                        + document.kind().extension());
        byte[] content = G2Files.toBytes(document);
        return Refusal.writing(file, () -> {
            librarian.write(content, file, true);
            return Json.join(
                    Json.join(Json.object("file", file.toString()), more),
                    Json.object("name", document.name(), "size", content.length));
        });
    }
}
