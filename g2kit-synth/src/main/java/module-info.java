/** Talking to a Nord Modular G2, real or virtual. The name is the one that Java derives from the name of the jar. */
@SuppressWarnings("requires-automatic")
module g2kit.synth {
    requires transitive g2kit.patch;
    requires transitive java.desktop;
    // These stay on the class path, the only place from which usb4java finds its native libraries.
    requires static uk.co.xfactorylibrarians.coremidi4j;
    requires static usb4java;

    exports org.g2kit.backup;
    exports org.g2kit.client;
    exports org.g2kit.device;
    exports org.g2kit.link;
    exports org.g2kit.midi;
    exports org.g2kit.protocol;
    exports org.g2kit.virtual;
}
