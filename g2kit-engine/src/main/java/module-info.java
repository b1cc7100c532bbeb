/** A model of the sound of the Nord Modular G2. */
module g2kit.engine {
    requires transitive g2kit.patch;

    exports org.g2kit.engine;
}
