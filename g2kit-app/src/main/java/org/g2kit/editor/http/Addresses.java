package org.g2kit.editor.http;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The addresses at which an editor can be reached. */
public final class Addresses {
    private Addresses() {}

    /** The editor's own URL, and then the same at each other address that it listens on. */
    public static List<String> urls(String listen, String url) throws IOException {
        URI own = URI.create(url);
        List<String> urls = new ArrayList<>(List.of(url));
        if (isEverywhere(listen)) {
            hosts(listen).stream()
                    .filter(host -> !host.equals(own.getHost()))
                    .forEach(host -> urls.add("http://" + host + ":" + own.getPort() + "/#" + own.getFragment()));
        }
        return urls;
    }

    /** As a URL spells them, with the one that a tablet is most likely to reach first. */
    static List<String> hosts(String listen) throws IOException {
        if (!isEverywhere(listen)) {
            return List.of(listen.contains(":") && !listen.startsWith("[") ? "[" + listen + "]" : listen);
        }
        List<InetAddress> found = new ArrayList<>();
        // The adapters of containers and tunnels are made later than the real ones.
        for (NetworkInterface adapter : NetworkInterface.networkInterfaces()
                .sorted(Comparator.comparingInt(NetworkInterface::getIndex))
                .toList()) {
            if (adapter.isUp()) {
                adapter.inetAddresses().forEach(found::add);
            }
        }
        return inOrder(found);
    }

    static List<String> inOrder(List<InetAddress> found) {
        List<String> hosts = new ArrayList<>();
        found.stream()
                .filter(each -> each instanceof Inet4Address && !each.isLoopbackAddress())
                .sorted(Comparator.comparing(InetAddress::isLinkLocalAddress))
                .map(InetAddress::getHostAddress)
                .distinct()
                .forEach(hosts::add);
        hosts.add("127.0.0.1");
        return hosts;
    }

    private static boolean isEverywhere(String listen) throws IOException {
        return InetAddress.getAllByName(listen)[0].isAnyLocalAddress();
    }
}
