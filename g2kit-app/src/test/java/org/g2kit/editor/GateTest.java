package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import org.g2kit.editor.api.ValueIntent.TypeValue;
import org.g2kit.editor.api.WireFormat;
import org.g2kit.format.G2Files;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

class GateTest extends OnARig {
    private static final String UPGRADE =
            "Connection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13\r\nSec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n";

    private URI url() {
        return URI.create(rig.editor.url());
    }

    private String status(String request, String host, String headers) throws IOException {
        return head(request, host, headers).get(0).substring(9, 12);
    }

    private List<String> head(String request, String host, String headers) throws IOException {
        try (Socket socket = new Socket(url().getHost(), url().getPort())) {
            socket.getOutputStream()
                    .write((request + " HTTP/1.1\r\nHost: " + host + "\r\n" + headers + "\r\n")
                            .getBytes(java.nio.charset.StandardCharsets.UTF_8));
            return new BufferedReader(
                            new InputStreamReader(socket.getInputStream(), java.nio.charset.StandardCharsets.UTF_8))
                    .lines()
                    .takeWhile(line -> !line.isEmpty())
                    .toList();
        }
    }

    private String upgrade(String token, String host, String origin) throws IOException {
        return status("GET /socket?token=" + token, host, "Origin: " + origin + "\r\n" + UPGRADE);
    }

    @Test
    void theSocketDeclinesCompression() throws IOException {
        assertThat(head(
                        "GET /socket?token=" + url().getFragment(),
                        url().getAuthority(),
                        UPGRADE + "Sec-WebSocket-Extensions: permessage-deflate; client_max_window_bits\r\n"))
                .contains("HTTP/1.1 101 Switching Protocols")
                .noneMatch(line -> line.contains("deflate"));
    }

    @Test
    void theSocketNeedsOurHostOurOriginAndTheToken() throws IOException {
        String host = url().getAuthority();
        String token = url().getFragment();
        assertThat(url().getHost()).isEqualTo("127.0.0.1");
        assertThat(upgrade(token, host, "http://" + host)).isEqualTo("101");
        assertThat(upgrade("", host, "http://" + host)).isEqualTo("403");
        assertThat(upgrade(token.substring(1), host, "http://" + host)).isEqualTo("403");
        assertThat(upgrade(token, host, "http://other.invalid")).isEqualTo("403");
        assertThat(upgrade(token, host, "null")).isEqualTo("403");
        assertThat(upgrade(token, "other.invalid", "http://other.invalid")).isEqualTo("403");
    }

    @Test
    void thePageNeedsOurHostAndOpeningNeedsTheToken() throws IOException {
        assertThat(status("GET /", url().getAuthority(), "")).isEqualTo("200");
        assertThat(status("GET /", "other.invalid", "")).isEqualTo("403");
        assertThat(status("POST /open", url().getAuthority(), "Content-Length: 0\r\n"))
                .isEqualTo("403");
    }

    @Test
    void eachRunHasItsOwnToken() throws IOException {
        String before = url().getFragment();
        restart();
        assertThat(url().getFragment()).hasSize(32).isNotEqualTo(before);
    }

    @Test
    void badMessagesChangeNothingAndAHugeOneEndsOnlyItsOwnConnection() {
        Patch before = rig.patch();
        tab.sendText("[[[");
        assertThat(tab.errorOfText("{'do':'fly'}")).contains("cannot do 'fly'");
        assertThat(tab.error(cutoff(128))).contains("127");
        assertThat(tab.errorOfText(WireFormat.write(cutoff(99)).replace("99", "'high'")))
                .contains("'value'");
        assertThat(tab.error(new TypeValue(A, CUTOFF, "loud", List.of()))).contains("goes from");
        try (Client other = new Client(rig.editor.url())) {
            other.sendText(" ".repeat(3 << 20));
            other.untilClosed();
        }
        tab.ok(UNDO);
        assertThat(rig.patch()).isEqualTo(before);
    }

    @Test
    void aSecondEditorHandsItsFilesToTheFirstWithoutTouchingUnsavedWork() throws IOException {
        tab.ok(cutoff(3));
        G2Files.write(Sketch.named("").add("LfoA").patch(), dir.resolve("Handed.pch2"), false);
        assertThat(Editor.start(rig.setup())).isEmpty();
        assertThat(Editor.handOver(rig.home, List.of(dir.resolve("Handed.pch2"))))
                .isEqualTo(rig.editor.url());
        tab.until("patch/name", "Handed");
        assertThat(rig.g2.performance().patch(Slot.B).name()).isEqualTo("Handed");
        assertThat(rig.value("FltNord1.Freq")).isEqualTo(3);
    }
}
