package org.g2kit.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.g2kit.client.Session;
import org.g2kit.device.Stored;
import org.g2kit.edit.EditException;
import org.g2kit.model.Document;
import org.g2kit.model.Text;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Upload;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Send a file to a slot, as the performance, or to a place in memory. An old version is upgraded on the way.")
final class PutCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "TO", description = "A, B, C, D, perf, or a place such as 8:1.")
    String to = "";

    @Parameters(index = "1", paramLabel = "FILE")
    Path file = Path.of("");

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        Address target = to.contains(":") ? null : address(to);
        Document given = open(file).document();
        List<String> notes = new ArrayList<>();
        Upload upload;
        try {
            upload = Upload.of(given.withName(Text.fit(given.name(), Integer.MAX_VALUE)), g2.virtual != null);
            notes.addAll(upload.notes());
            if (target != null) {
                upload.to(target);
            }
        } catch (EditException e) {
            throw new EditException(file + ": " + e.getMessage());
        }
        Document document = upload.document();
        if (target == null) {
            Stored stored = Stored.of(place(document.kind(), to), document);
            Session session = g2.session();
            makeRoom(g2, session, stored.location());
            session.memory().write(stored);
        } else if (g2.midi != null) {
            notes.addAll(g2.midiSession(g2.midi).write(target, document));
        } else {
            g2.session().upload(target, document);
        }
        notes.forEach(note -> terminal.message(file + ": " + note));
        terminal.message("Sent '" + document.name() + "' to "
                + (target == null ? words(place(document.kind(), to)) : words(target))
                + (g2.virtual == null ? "." : " of the virtual G2."));
        return 0;
    }
}
