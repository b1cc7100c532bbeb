package org.g2kit.support;

import java.util.ArrayList;
import java.util.List;
import org.g2kit.device.SynthException;
import org.g2kit.edit.Checks;
import org.g2kit.edit.Finding;
import org.g2kit.model.Area;
import org.g2kit.model.Document;
import org.g2kit.model.Patch;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Upload;

/** Whether a patch fits the one frame in which a G2 takes it. */
public final class FrameSize {
    private FrameSize() {}

    /** The findings of {@link Checks}, and a warning for each patch that is too large to send. */
    public static List<Finding> withChecks(Document document) {
        return addedTo(Checks.of(document), document);
    }

    public static List<Finding> addedTo(List<Finding> others, Document document) {
        List<Finding> findings = new ArrayList<>(others);
        for (Patch patch : document.patches()) {
            if (!fits(patch)) {
                findings.add(new Finding(
                        false,
                        Area.SETTINGS,
                        0,
                        "'" + patch.name()
                                + "' takes more than 32,768 bytes, so it is not sent to a G2. Remove some modules."));
            }
        }
        return findings;
    }

    private static boolean fits(Patch patch) {
        try {
            Upload.withErrors(patch).to(Address.A).toFrame();
            return true;
        } catch (SynthException | IllegalArgumentException tooLarge) {
            // A section that is too long for its 16 bits of length cannot even be written.
            return false;
        }
    }
}
