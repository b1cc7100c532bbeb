package org.g2kit.protocol;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.g2kit.link.Transfer;
import org.g2kit.testing.Shared;

/** The recordings of a real G2. */
public final class Recordings {
    private Recordings() {}

    public static List<Transfer> read(String name) throws IOException {
        return Transfer.read(Shared.path("captures/" + name + ".trace"));
    }

    /** The start-up trace up to where Clavia's editor sends a performance, followed by other traces. */
    public static List<Transfer> startupThen(String... names) throws IOException {
        List<Transfer> all = read("startup");
        int end = IntStream.range(0, all.size())
                .filter(i -> all.get(i).data().toString().matches("....012c413504...."))
                .toArray()[1];
        List<Transfer> joined = new ArrayList<>(all.subList(0, end));
        for (String name : names) {
            joined.addAll(read(name));
        }
        return joined;
    }

    public static List<RequestMessage> requests(List<Transfer> transfers) throws IOException {
        List<RequestMessage> requests = new ArrayList<>();
        for (Transfer transfer : transfers) {
            if (transfer.pipe() == Transfer.Pipe.OUT) {
                requests.add(RequestMessage.fromFrame(transfer.data().toArray()));
            }
        }
        return requests;
    }

    public static List<ReportMessage> reports(List<Transfer> transfers) throws IOException {
        List<ReportMessage> reports = new ArrayList<>();
        for (Transfer transfer : transfers) {
            if (transfer.report().isPresent()) {
                reports.add(ReportMessage.fromBytes(transfer.report().get()));
            }
        }
        return reports;
    }
}
