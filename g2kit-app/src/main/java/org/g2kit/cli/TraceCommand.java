package org.g2kit.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.g2kit.collection.PatchPath;
import org.g2kit.edit.Words;
import org.g2kit.format.FormatException;
import org.g2kit.format.section.Part;
import org.g2kit.format.section.Section;
import org.g2kit.link.TraceReader;
import org.g2kit.link.Transfer;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Framing;
import org.g2kit.protocol.Report.Changed;
import org.g2kit.protocol.Report.Data;
import org.g2kit.protocol.Report.Names;
import org.g2kit.protocol.Report.Unreadable;
import org.g2kit.protocol.ReportMessage;
import org.g2kit.protocol.Request.Change;
import org.g2kit.protocol.Request.SendSection;
import org.g2kit.protocol.RequestMessage;
import org.g2kit.support.Problems;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Decode a USB recording, a line for each message. Exit status 1 means that some byte was not understood.")
final class TraceCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A trace made by --record, or - for standard input.")
    Path file = Path.of("");

    /** A file that starts with this many lines of something else is no trace. */
    private static final int PATIENCE = 3;

    private int problems;
    private int announced;

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        Problems.with(file, () -> {
            try (TraceReader trace =
                    file.toString().equals(PatchPath.STREAM) ? TraceReader.of(terminal.in()) : TraceReader.of(file)) {
                return read(trace, terminal);
            }
        });
        if (problems > 0) {
            terminal.message(file + ": " + Words.count(problems, "message") + " not understood.");
        }
        return problems == 0 ? 0 : 1;
    }

    /** Returns how many transfers there were. */
    private int read(TraceReader trace, Terminal terminal) throws IOException {
        int transfers = 0;
        List<FormatException> beforeTheFirst = new ArrayList<>();
        while (transfers > 0 || beforeTheFirst.size() < PATIENCE) {
            try {
                Optional<Transfer> next = trace.next();
                if (next.isEmpty()) {
                    break;
                } else if (transfers++ == 0) {
                    beforeTheFirst.forEach(bad -> terminal.message(file + ": " + bad.getMessage()));
                }
                show(next.get(), terminal);
            } catch (FormatException bad) {
                problems++;
                if (transfers == 0) {
                    beforeTheFirst.add(bad);
                } else {
                    terminal.message(file + ": " + bad.getMessage());
                }
            }
        }
        if (transfers == 0) {
            throw beforeTheFirst.isEmpty() ? new FormatException("It holds no transfers.") : beforeTheFirst.get(0);
        }
        return transfers;
    }

    private void show(Transfer transfer, Terminal terminal) throws IOException {
        byte[] bytes = transfer.data().toArray();
        String text;
        try {
            text = decode(transfer, bytes);
        } catch (IOException e) {
            text = problem(transfer, String.valueOf(e.getMessage()));
        }
        if (transfer.pipe() == Transfer.Pipe.BULK && announced != 0 && announced != bytes.length) {
            text += " " + problem(transfer, announced + " bytes were announced");
        }
        announced = transfer.pipe() == Transfer.Pipe.BULK ? 0 : text.isEmpty() ? Framing.announced(bytes) : announced;
        if (!text.isEmpty()) {
            terminal.result(String.format(Locale.ROOT, "%11.3f ms  %s", transfer.micros() / 1000.0, text));
        }
    }

    private String problem(Transfer transfer, String cause) {
        problems++;
        return "NOT UNDERSTOOD, line " + transfer.line() + ": " + cause;
    }

    /** Empty for an announcement. A message counts as understood only if writing it again gives the same bytes. */
    private String decode(Transfer transfer, byte[] bytes) throws IOException {
        if (transfer.pipe() == Transfer.Pipe.OUT) {
            RequestMessage request = RequestMessage.fromFrame(bytes);
            return line(
                            "->",
                            request.address(),
                            request.version(),
                            request.answered() ? "request" : "no reply",
                            request.items())
                    + same(transfer, request.toFrame(), bytes);
        }
        Optional<byte[]> message = transfer.report();
        if (message.isEmpty()) {
            return same(transfer, Framing.packet(new byte[Framing.announced(bytes)]), bytes);
        }
        ReportMessage report = ReportMessage.fromBytes(message.get());
        return line("<-", report.address(), report.version(), report.isReply() ? "reply" : "news", report.items())
                + report.first(Unreadable.class)
                        .map(rest -> " " + problem(transfer, rest.problem()))
                        .orElseGet(() -> report.items().isEmpty()
                                ? ""
                                : same(
                                        transfer,
                                        transfer.pipe() == Transfer.Pipe.INT
                                                ? Framing.packet(report.toBytes())
                                                : report.toBytes(),
                                        bytes));
    }

    private String same(Transfer transfer, byte[] written, byte[] recorded) {
        return Arrays.equals(written, recorded)
                ? ""
                : " " + problem(transfer, "byte " + Arrays.mismatch(written, recorded) + " has no known meaning");
    }

    private static String line(String arrow, Address address, int version, String kind, List<?> items) {
        return String.format(
                Locale.ROOT,
                "%s %-6s %02x %-8s %s",
                arrow,
                address,
                version,
                kind,
                items.stream().map(TraceCommand::item).collect(Collectors.joining("; ")));
    }

    private static String item(Object item) {
        Section section =
                item instanceof Data data ? data.section() : item instanceof SendSection send ? send.section() : null;
        if (section != null) {
            return Part.of(section).map(Part::title).orElse(section.type().title()) + ", " + section.payload().length
                    + " bytes";
        } else if (item instanceof Names names) {
            return "Names"
                    + names.page().entries().stream()
                            .map(entry -> entry.location() + " " + entry.name())
                            .toList();
        }
        String text = (item instanceof Change change
                        ? change.edit()
                        : item instanceof Changed changed ? changed.edit() : item)
                .toString()
                .replace("[]", "");
        return text.length() > 160 ? text.substring(0, 160) + "..." : text;
    }
}
