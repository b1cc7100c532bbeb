package org.g2kit.editor.api;

import com.fasterxml.jackson.annotation.JsonTypeInfo;

/** What the editor tells a tab. Each {@link Envelope} gets one reply, which has its id. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = WireFormat.MESSAGE_KEY)
public sealed interface Message {
    record Done(long id, Object data) implements Message {}

    record Failed(long id, String error) implements Message {}

    /** If the user agrees, the tab sends the intent again with this ticket. */
    record Asked(long id, long ticket, String question, String verb) implements Message {}

    record Notice(String notice) implements Message {}
}
