package org.g2kit.collection;

import java.util.List;
import java.util.stream.Stream;
import org.g2kit.format.Dx7File;
import org.g2kit.format.Dx7Voice;
import org.g2kit.model.Document;

/** One thing that was found in a collection. */
public sealed interface Item {
    PatchPath path();

    /**
     * A patch or performance that could be read.
     *
     * @param remarks on how the file differs from a standard one
     * @param warnings on how the document may differ from what its author meant
     */
    record Sound(PatchPath path, Document document, List<String> remarks, List<String> warnings) implements Item {
        /** The warnings, and then the remarks. */
        public List<String> sentences() {
            return Stream.concat(warnings.stream(), remarks.stream()).toList();
        }
    }

    /** A file of DX7 voices, or the one voice of it that the path names. Only a reader that wants these finds them. */
    record Dx7(PatchPath path, Dx7File file) implements Item {
        public List<Dx7Voice> voices() {
            return path.dump() == 0 ? file.voices() : List.of(file.voices().get(path.dump() - 1));
        }

        public List<String> remarks() {
            return path.dump() == 0 ? file.remarks() : voices().get(0).remarks();
        }

        /** The path that names one of its voices. */
        public PatchPath pathOf(Dx7Voice voice) {
            return path.withDump(file.voices().size() == 1 ? 0 : voice.number());
        }

        /** The first of its {@link #voices} as a patch. */
        public Sound imported() {
            Dx7Voice voice = voices().get(0);
            return new Sound(pathOf(voice), voice.toPatch(), List.of(), voice.remarks());
        }
    }

    /** Something that looks like ours, or may hold such things, and is not used. */
    record Unused(PatchPath path, Cause cause, String reason) implements Item {
        public boolean isError() {
            return cause == Cause.DAMAGED || cause == Cause.UNREACHABLE;
        }

        /** Whether another try may go better although the file has not changed. */
        public boolean mayPass() {
            return cause == Cause.UNREACHABLE || cause == Cause.NOT_THERE;
        }

        @Override
        public String toString() {
            return path + ": " + reason;
        }
    }

    enum Cause {
        DAMAGED,
        /** The disk or its permissions are at fault, so it may well be sound. */
        UNREACHABLE,
        /** A link that leads nowhere now, and may never have led to patches. */
        NOT_THERE,
        /** It names patches, and holds none. */
        BANK_LIST,
        /** It is of a kind that is not searched. */
        PASSED_OVER
    }
}
