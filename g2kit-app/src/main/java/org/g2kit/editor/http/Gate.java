package org.g2kit.editor.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides who may talk to the editor: its own page, under its own address, with this run's token. */
final class Gate {
    final String token;
    private final Set<String> hosts = new HashSet<>(Set.of("localhost", "127.0.0.1", "[::1]"));
    final String publicHost;

    Gate(String listen) throws IOException {
        byte[] random = new byte[16];
        new SecureRandom().nextBytes(random);
        token = HexFormat.of().formatHex(random);
        List<String> own = Addresses.hosts(listen);
        own.forEach(host -> hosts.add(host.toLowerCase(Locale.ROOT)));
        publicHost = own.get(0);
    }

    /** A page that reaches us under a name of its own, by DNS rebinding, has a foreign Host. */
    boolean isOurs(@Nullable String host, @Nullable String origin) {
        return host != null
                && hosts.contains(host.toLowerCase(Locale.ROOT).replaceFirst(":\\d+$", ""))
                && (origin == null || origin.equalsIgnoreCase("http://" + host));
    }

    boolean isToken(@Nullable String given) {
        return given != null && MessageDigest.isEqual(given.getBytes(UTF_8), token.getBytes(UTF_8));
    }
}
