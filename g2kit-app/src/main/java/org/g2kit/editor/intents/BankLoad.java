package org.g2kit.editor.intents;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.g2kit.backup.Bank;
import org.g2kit.client.Memory;
import org.g2kit.device.Stored;
import org.g2kit.edit.EditException;
import org.g2kit.editor.loop.Action;
import org.g2kit.format.BankList;
import org.g2kit.format.Dx7File;
import org.g2kit.format.Dx7Voice;
import org.g2kit.format.FileFormat;
import org.g2kit.format.FormatException;
import org.g2kit.format.Formats;
import org.g2kit.format.Piece;
import org.g2kit.format.TextFiles;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Document;
import org.g2kit.model.Text;
import org.g2kit.protocol.Upload;
import org.g2kit.support.Problems;

/** Gathers what is to be stored in a bank. Whatever cannot be is named, and takes no place. */
final class BankLoad {
    private final Bank bank;
    private final boolean virtual;
    private final List<Stored> contents = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private boolean hasOwnPlaces;

    BankLoad(Bank bank, boolean virtual) {
        this.bank = bank;
        this.virtual = virtual;
    }

    /** Their places mean nothing, unless they {@link #hasOwnPlaces}. */
    List<Stored> contents() {
        return contents;
    }

    /** Whether a bank list has said where each goes. */
    boolean hasOwnPlaces() {
        return hasOwnPlaces;
    }

    List<String> leftOut() {
        return leftOut;
    }

    /** Sentences on what had to be changed for the G2. */
    List<String> notes() {
        return notes;
    }

    /** Runs the reading of one thing, whose failure costs only itself. */
    void attempt(String title, Action reading) {
        try {
            reading.run();
        } catch (IOException | EditException e) {
            String sentence = Problems.sentence(e).replace(" Nothing was sent.", "");
            leftOut.add(sentence.contains(title) ? sentence : title + ": " + sentence);
        }
    }

    /** A document from a file, which is made fit to send. */
    void add(Document document) throws IOException {
        add(document, bank.at(1));
    }

    private void add(Document document, BankLocation place) throws IOException {
        requireKind(document);
        Upload upload = Upload.of(document, virtual);
        take(Stored.of(place, upload.document()), upload.notes());
    }

    /** A document that a bank has held, which goes back as it was. */
    void addAsItIs(Document document, BankLocation place) throws IOException {
        requireKind(document);
        List<String> changes = new ArrayList<>();
        Document sent = Upload.withNotesCut(Upload.upgraded(document, changes::add), changes::add);
        take(Stored.of(place, sent), changes);
    }

    private void requireKind(Document document) throws FormatException {
        if (document.kind() != bank.kind()) {
            throw new FormatException("It is a " + document.kind().word() + ", and this is a "
                    + bank.kind().word() + " bank.");
        }
    }

    private void take(Stored content, List<String> changes) throws IOException {
        Memory.check(content);
        contents.add(content);
        changes.forEach(change -> notes.add("'" + content.name() + "': " + change));
    }

    /** In natural order, with each dump or DX7 voice of a file, or else as a bank list among them says. */
    void addDropped(List<DroppedFiles.Dropped> files) throws IOException {
        List<DroppedFiles.Dropped> lists = files.stream()
                .filter(file -> FileFormat.BANK_LIST.matches(file.name()))
                .toList();
        if (lists.size() > 1) {
            throw new EditException("A bank takes one list, and these are " + lists.size() + ".");
        } else if (lists.size() == 1) {
            addListed(
                    lists.get(0),
                    files.stream().filter(file -> !lists.contains(file)).toList());
            return;
        }
        files.stream()
                .sorted(Comparator.comparing(file -> Formats.nameOf(file.name()), Text::compareNaturally))
                .forEach(file -> attempt(file.name(), () -> addAll(file.name(), file.read())));
    }

    private void addAll(String name, byte[] content) throws IOException {
        Optional<Dx7File> dx7 = Dx7File.find(content, name);
        if (dx7.isEmpty() || Formats.hasDumps(content)) {
            List<Piece> pieces = Formats.pieces(content, name);
            for (Piece piece : pieces) {
                attempt(
                        pieces.size() == 1 ? name : "'" + piece.name() + "' in " + name,
                        () -> add(piece.open().document()));
            }
        }
        if (dx7.isPresent()) {
            for (Dx7Voice voice : dx7.get().voices()) {
                add(voice.toPatch());
            }
            if (!dx7.get().remarks().isEmpty()) {
                notes.add(name + ": " + String.join(" ", dx7.get().remarks()));
            }
        }
    }

    private void addListed(DroppedFiles.Dropped list, List<DroppedFiles.Dropped> files) throws IOException {
        if (files.isEmpty()) {
            throw new EditException("A browser hands over a list without its files. Drop them together with it,"
                    + " or choose 'Open a bank list' in the organiser.");
        }
        hasOwnPlaces = true;
        BankList parsed = Problems.with(
                list.name(),
                () -> BankList.parse(
                        TextFiles.decode(list.read()), problem -> leftOut.add(list.name() + ": " + problem)));
        List<DroppedFiles.Dropped> unused = new ArrayList<>(files);
        for (BankList.Line line : parsed.lines()) {
            attempt(line.file(), () -> {
                DroppedFiles.Dropped file = files.stream()
                        .filter(each -> each.name().equalsIgnoreCase(line.file())
                                || each.name()
                                        .equalsIgnoreCase(
                                                line.file() + bank.kind().extension()))
                        .findFirst()
                        .orElseThrow(() -> new FormatException("It is in the list, but was not dropped."));
                unused.remove(file);
                add(Incoming.dropped(file.name(), file.read(), notes::add).document(), bank.at(line.location()));
            });
        }
        unused.forEach(file -> leftOut.add(file.name() + ": It is not in the list."));
    }
}
