package org.g2kit.editor.workspace;

import org.g2kit.protocol.Address;

/** How a slot's patch, or the performance, is spoken of. */
public record DocumentName(Address address, String name) {
    /** As in "slot A 'Pad'". */
    @Override
    public String toString() {
        return (address == Address.SYSTEM ? "the performance" : "slot " + address) + " '" + name + "'";
    }
}
