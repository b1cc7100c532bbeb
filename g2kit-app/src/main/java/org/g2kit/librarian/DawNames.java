package org.g2kit.librarian;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.g2kit.backup.Bank;
import org.g2kit.device.BankEntry;
import org.g2kit.model.Kind;
import org.g2kit.model.Text;

/** The names in the synth's banks, as a DAW takes them. Bank n is controller 32 at n - 1, and place n is program n - 1. */
public final class DawNames {
    private static final int CHANNELS = 16;

    private final XMLStreamWriter xml;
    private int depth;

    private DawNames(XMLStreamWriter xml) {
        this.xml = xml;
    }

    private static Map<Bank, List<BankEntry>> byBank(List<BankEntry> entries) {
        return entries.stream()
                .collect(Collectors.groupingBy(entry -> Bank.of(entry.location()), TreeMap::new, Collectors.toList()));
    }

    private static String title(Bank bank) {
        return "G2 " + bank;
    }

    private static String name(BankEntry entry) {
        return entry.name().isBlank()
                ? entry.location().toString()
                : Text.printable(entry.name().strip());
    }

    /** For REAPER. It knows banks only by their numbers, so the entries have to be of one kind. */
    public static byte[] reabank(List<BankEntry> entries) {
        StringBuilder text = new StringBuilder("// Nord Modular G2\n");
        byBank(entries).forEach((bank, own) -> {
            text.append("\nBank 0 " + (bank.number() - 1) + " " + title(bank) + "\n");
            own.forEach(entry -> text.append(entry.location().location() - 1 + " " + name(entry) + "\n"));
        });
        return text.toString().getBytes(UTF_8);
    }

    /** A MIDI Name Document, with a device mode for patches and one for performances. */
    public static byte[] midnam(List<BankEntry> entries) {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeDTD(
                    "\n<!DOCTYPE MIDINameDocument PUBLIC \"-//MIDI Manufacturers Association//DTD MIDINameDocument 1.0//EN\" \"http://www.midi.org/dtds/MIDINameDocument10.dtd\">");
            new DawNames(xml).document(entries);
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return (text + "\n").getBytes(UTF_8);
    }

    private void document(List<BankEntry> entries) throws XMLStreamException {
        Map<String, List<BankEntry>> modes = entries.stream()
                .collect(Collectors.groupingBy(
                        entry -> entry.location().kind() == Kind.PATCH ? "Patches" : "Performances",
                        TreeMap::new,
                        Collectors.toList()));
        open("MIDINameDocument");
        text("Author", "g2kit");
        open("MasterDeviceNames");
        text("Manufacturer", "Clavia");
        text("Model", "Nord Modular G2");
        for (String mode : modes.keySet()) {
            open("CustomDeviceMode", "Name", mode);
            open("ChannelNameSetAssignments");
            for (int channel = 1; channel <= CHANNELS; channel++) {
                leaf("ChannelNameSetAssign", "Channel", channel, "NameSet", mode);
            }
            close(2);
        }
        for (Map.Entry<String, List<BankEntry>> mode : modes.entrySet()) {
            open("ChannelNameSet", "Name", mode.getKey());
            open("AvailableForChannels");
            for (int channel = 1; channel <= CHANNELS; channel++) {
                leaf("AvailableChannel", "Channel", channel, "Available", true);
            }
            close(1);
            for (Map.Entry<Bank, List<BankEntry>> bank : byBank(mode.getValue()).entrySet()) {
                bank(bank.getKey(), bank.getValue());
            }
            close(1);
        }
        close(2);
    }

    private void bank(Bank bank, List<BankEntry> entries) throws XMLStreamException {
        open("PatchBank", "Name", title(bank));
        open("MIDICommands");
        leaf("ControlChange", "Control", 0, "Value", 0);
        leaf("ControlChange", "Control", 32, "Value", bank.number() - 1);
        close(1);
        open("PatchNameList");
        for (BankEntry entry : entries) {
            leaf(
                    "Patch",
                    "Number",
                    entry.location(),
                    "Name",
                    name(entry),
                    "ProgramChange",
                    entry.location().location() - 1);
        }
        close(2);
    }

    private void newLine() throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
    }

    private void attributes(Object... namesAndValues) throws XMLStreamException {
        for (int i = 0; i < namesAndValues.length; i += 2) {
            xml.writeAttribute(namesAndValues[i].toString(), namesAndValues[i + 1].toString());
        }
    }

    private void open(String element, Object... attributes) throws XMLStreamException {
        newLine();
        xml.writeStartElement(element);
        attributes(attributes);
        depth++;
    }

    private void leaf(String element, Object... attributes) throws XMLStreamException {
        newLine();
        xml.writeEmptyElement(element);
        attributes(attributes);
    }

    private void text(String element, String text) throws XMLStreamException {
        newLine();
        xml.writeStartElement(element);
        xml.writeCharacters(text);
        xml.writeEndElement();
    }

    private void close(int elements) throws XMLStreamException {
        for (int i = 0; i < elements; i++) {
            depth--;
            newLine();
            xml.writeEndElement();
        }
    }
}
