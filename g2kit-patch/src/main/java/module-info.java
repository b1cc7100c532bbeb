/** Nord Modular G2 patches and their files. The name is the one that Java derives from the name of the jar. */
@SuppressWarnings("module") // This module is compiled before the one that it exports to.
module g2kit.patch {
    requires com.fasterxml.jackson.core;
    requires static transitive org.jspecify;

    exports org.g2kit.catalog;
    exports org.g2kit.edit;
    exports org.g2kit.format;
    exports org.g2kit.format.section;
    exports org.g2kit.model;
    exports org.g2kit.format.bits to
            g2kit.synth;
}
