package org.g2kit.librarian;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.g2kit.client.Session;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;
import org.g2kit.device.SynthSettings.Setting;
import org.g2kit.model.Document;
import org.g2kit.protocol.Address;
import org.g2kit.support.Problems;

/** Chooses what to keep of slots that are about to be overwritten. */
final class SlotCopies {
    /** These say that one thing cannot be read, and not that the synth is gone. */
    private static final Set<Reason> UNREADABLE =
            Set.of(Reason.DAMAGED_LOCATION, Reason.UNREADABLE, Reason.UNSUPPORTED, Reason.REFUSED);

    private SlotCopies() {}

    /** A slot that cannot be read is still overwritten, because that is the way to mend it. */
    static List<Copy> of(Session session, Address target, Consumer<String> warnings, Optional<Document> coming)
            throws IOException {
        boolean virtual = session.isVirtual();
        try {
            boolean performanceMode = session.readSettings().isOn(Setting.PERFORMANCE_MODE);
            if (target != Address.SYSTEM || performanceMode) {
                return copyUnless(
                        coming,
                        Site.of(target, performanceMode, virtual),
                        target == Address.SYSTEM ? session.readPerformance() : session.readPatch(target.slot()));
            }
            // Only one source says that patch mode keeps its own four, so they are saved as well.
            List<Copy> playing = copyOf(Site.ofMode(false, virtual), session.readPerformance());
            return Stream.concat(
                            copyUnless(coming, Site.ofMode(true, virtual), session.readOtherMode()).stream(),
                            playing.stream())
                    .toList();
        } catch (SynthException e) {
            if (!UNREADABLE.contains(e.reason())) {
                throw e;
            }
            warnings.accept(noCopy(target, e));
            return List.of();
        }
    }

    static String noCopy(Address target, IOException why) {
        return "No copy of " + Site.inAnyMode(target, false) + " is kept, because it cannot be read. "
                + Problems.sentence(why);
    }

    static List<Copy> copyUnless(Optional<Document> coming, Site site, Document old) {
        return coming.filter(next -> next.normalized().equals(old.normalized())).isPresent()
                ? List.of()
                : copyOf(site, old);
    }

    static List<Copy> copyOf(Site site, Document old) {
        return Librarian.isBlank(old) ? List.of() : List.of(Copy.of(Entry.Fate.REPLACED, site, old));
    }
}
