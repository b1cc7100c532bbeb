package org.g2kit.editor.api;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import org.g2kit.model.Kind;
import org.g2kit.model.Slot;
import org.jspecify.annotations.Nullable;

/** What the editor tells a tab. Each {@link Envelope} gets one reply, which has its id. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = WireFormat.MESSAGE_KEY)
public sealed interface Message {
    record Done(long id, Object data) implements Message {}

    record Failed(long id, String error) implements Message {}

    /**
     * If the user agrees, the tab sends the intent again with this ticket.
     *
     * @param choices if there are any, the user agrees to one of them, and {@code ticket} is the one to suggest
     * @param other a second way to go on
     * @param unsaved what the user may save instead, after which the tab sends the intent again without a ticket
     */
    record Asked(
            long id,
            long ticket,
            String question,
            String verb,
            List<Option> choices,
            @Nullable Option other,
            List<Unsaved> unsaved)
            implements Message {}

    /** One answer to a question. */
    record Option(long ticket, String label) {}

    /** A patch or the performance, as {@link FileIntent.Save} names it. */
    record Unsaved(Slot slot, Kind kind) {}

    record Notice(String notice) implements Message {}
}
