package org.g2kit.editor.workspace;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.g2kit.device.SynthException;
import org.g2kit.edit.Diff;
import org.g2kit.edit.EditException;
import org.g2kit.editor.synth.AttachedSynth;
import org.g2kit.format.Upgrade;
import org.g2kit.model.Document;
import org.g2kit.model.GlobalKnob;
import org.g2kit.model.Knob;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.g2kit.support.Problems;
import org.g2kit.virtual.VirtualG2;

/** Puts whole patches and performances in place, on a virtual G2 if a real one must not get them. */
public final class Uploader {
    private final Workspace workspace;

    public Uploader(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Puts a document in place, and tells the user what had to be changed for that. */
    public void upload(Address target, Document document) throws IOException {
        try {
            workspace.await(workspace.synth().upload(target, document)).forEach(workspace::notice);
        } catch (EditException unfit) {
            openToMend(target, document, unfit);
        } catch (SynthException e) {
            if (e.reason() != SynthException.Reason.TOO_LARGE) {
                throw e;
            } else if (Upgrade.of(document).document() instanceof Performance large) {
                uploadInParts(large);
            } else {
                openToMend(target, document, e);
            }
        }
    }

    private void uploadInParts(Performance large) throws IOException {
        upload(Address.SYSTEM, Performance.empty(large.name()).withSettings(large.settings()));
        for (Slot slot : Slot.ALL) {
            upload(Address.of(slot), large.patch(slot));
        }
        workspace.send(now -> Diff.between(now, now.withGlobalKnobs(large.globalKnobs())));
    }

    private void openToMend(Address target, Document document, Exception unfit) throws IOException {
        if (workspace.attached().virtualG2().isEmpty()) {
            // This throws if not even a virtual G2 can hold it, and the real one then stays attached.
            VirtualG2.inMemory().panel().loadWithErrors(target, document);
            workspace.refresh(Address.SYSTEM);
            workspace.attachStandIn(AttachedSynth.Role.MENDING);
        }
        VirtualG2 g2 =
                workspace.attached().virtualG2().orElseThrow(() -> new IOException(Problems.sentence(unfit), unfit));

        workspace.loadingOnPanel(() -> {
            g2.panel().loadWithErrors(target, document).forEach(workspace::notice);
            workspace.refresh(target);
        });
        workspace.notice("'" + document.name() + "' is open on a virtual G2, so that you can mend it. "
                + Problems.sentence(unfit));
    }

    /** Puts some slots, or the outline, back as they were at another time, together with their files. */
    public void restore(OpenDocuments other, Set<Address> parts) throws IOException {
        workspace.replacing(() -> {
            for (Slot slot : Slot.ALL) {
                Address address = Address.of(slot);
                if (parts.contains(address)) {
                    Patch wanted = other.performance().patch(slot);
                    if (!wanted.equals(workspace.performance().patch(slot))) {
                        upload(address, wanted);
                    }
                    workspace.nextGeneration(address, other.origin(address));
                    workspace.changeSideWork(slot, any -> other.sideWork(slot));
                }
            }
        });
        boolean whole = parts.contains(Address.SYSTEM);
        Predicate<GlobalKnob> concerned = knob -> whole || parts.contains(Address.of(knob.slot()));
        workspace.send(now -> {
            Map<Knob, GlobalKnob> knobs = new HashMap<>();
            Stream.concat(
                            now.globalKnobs().stream().filter(concerned.negate()),
                            other.performance().globalKnobs().stream().filter(concerned))
                    .forEach(knob -> knobs.put(knob.knob(), knob));
            return Diff.between(
                    now,
                    (whole ? other.performance().withPatches(now.patches()) : now)
                            .withGlobalKnobs(List.copyOf(knobs.values())));
        });
        if (whole) {
            workspace.adoptOutline(other);
        }
    }
}
