package org.g2kit.editor.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AddressesTest {
    @Test
    void anAddressThatOthersCanReachComesFirstAndOurOwnLast() throws IOException {
        List<InetAddress> found = new ArrayList<>();
        for (String each : List.of("127.0.0.1", "169.254.3.4", "2001:db8::1", "192.0.2.7", "198.51.100.1")) {
            found.add(InetAddress.getAllByName(each)[0]);
        }
        assertThat(Addresses.inOrder(found)).containsExactly("192.0.2.7", "198.51.100.1", "169.254.3.4", "127.0.0.1");
        assertThat(Addresses.inOrder(List.of())).containsExactly("127.0.0.1");
    }

    @Test
    void theGateAdmitsEveryUrlThatIsPrinted() throws IOException {
        Gate gate = new Gate("0.0.0.0");
        String first = "http://" + gate.publicHost + ":8123/#abc";
        assertThat(Addresses.urls("0.0.0.0", first))
                .startsWith(first)
                .endsWith("http://127.0.0.1:8123/#abc")
                .hasSameSizeAs(Addresses.hosts("0.0.0.0"))
                .allMatch(url -> gate.isOurs(URI.create(url).getAuthority(), null));
    }

    @Test
    void oneAddressGivesOneUrl() throws IOException {
        assertThat(Addresses.urls("::1", "http://[::1]:8123/#abc")).containsExactly("http://[::1]:8123/#abc");
        assertThat(Addresses.hosts("::1")).containsExactly("[::1]");
    }
}
