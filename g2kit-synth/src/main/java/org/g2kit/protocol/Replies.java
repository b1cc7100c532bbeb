package org.g2kit.protocol;

import java.util.Optional;
import org.g2kit.format.section.DescriptionSection;
import org.g2kit.format.section.GlobalKnobsSection;
import org.g2kit.format.section.Part;
import org.g2kit.format.section.PerformanceSection;
import org.g2kit.model.BankLocation;
import org.g2kit.protocol.Report.Content;
import org.g2kit.protocol.Report.Counter;
import org.g2kit.protocol.Report.CurrentSettings;
import org.g2kit.protocol.Report.Data;
import org.g2kit.protocol.Report.EnabledSlots;
import org.g2kit.protocol.Report.GlobalPage;
import org.g2kit.protocol.Report.Hello;
import org.g2kit.protocol.Report.LastController;
import org.g2kit.protocol.Report.LocationStatus;
import org.g2kit.protocol.Report.MemoryDone;
import org.g2kit.protocol.Report.Names;
import org.g2kit.protocol.Report.NewPerformance;
import org.g2kit.protocol.Report.Ok;
import org.g2kit.protocol.Report.ParamPage;
import org.g2kit.protocol.Report.PatchName;
import org.g2kit.protocol.Report.PerformanceName;
import org.g2kit.protocol.Report.RangeCleared;
import org.g2kit.protocol.Report.Resources;
import org.g2kit.protocol.Report.SelectedParam;
import org.g2kit.protocol.Report.Tempo;
import org.g2kit.protocol.Report.Voices;
import org.g2kit.protocol.Request.BeginUpload;
import org.g2kit.protocol.Request.Clear;
import org.g2kit.protocol.Request.ClearRange;
import org.g2kit.protocol.Request.GetCounter;
import org.g2kit.protocol.Request.GetLoad;
import org.g2kit.protocol.Request.GetName;
import org.g2kit.protocol.Request.GetPart;
import org.g2kit.protocol.Request.Init;
import org.g2kit.protocol.Request.ListNames;
import org.g2kit.protocol.Request.Load;
import org.g2kit.protocol.Request.Query;
import org.g2kit.protocol.Request.ReadLocation;
import org.g2kit.protocol.Request.Store;
import org.g2kit.protocol.Request.SwitchMode;
import org.g2kit.protocol.Request.WriteLocation;
import org.jspecify.annotations.Nullable;

/** Which item answers which request. */
final class Replies {
    private Replies() {}

    static boolean answers(Request request, Report report) {
        if (request instanceof Query query) {
            return answersQuery(query, report);
        } else if (request instanceof Init) {
            return report instanceof Hello;
        } else if (request instanceof GetCounter get) {
            return report instanceof Counter counter && counter.of() == get.of();
        } else if (request instanceof BeginUpload) {
            return report instanceof Counter;
        } else if (request instanceof SwitchMode) {
            return report instanceof NewPerformance || report instanceof Ok;
        } else if (request instanceof GetName) {
            return report instanceof PatchName || report instanceof PerformanceName;
        } else if (request instanceof GetPart get) {
            return report instanceof Data data && Part.of(data.section()).equals(Optional.of(get.part()));
        } else if (request instanceof GetLoad get) {
            return report instanceof Resources resources && resources.load().area() == get.area();
        } else if (request instanceof ListNames list) {
            return report instanceof Names names
                    && names.listing()
                    && names.page().kind() == list.kind();
        } else if (request instanceof ClearRange) {
            return report instanceof RangeCleared || report instanceof MemoryDone || report instanceof Ok;
        }
        BankLocation place = place(request);
        return place == null ? report instanceof Ok : place.equals(place(report));
    }

    private static boolean answersQuery(Query query, Report report) {
        return switch (query) {
            case SETTINGS -> report instanceof CurrentSettings;
            case VOICES -> report instanceof Voices;
            case ENABLED_SLOTS -> report instanceof EnabledSlots;
            case PERFORMANCE -> report instanceof Data data && data.section() instanceof PerformanceSection;
            case CLOCK -> report instanceof Tempo;
            case GLOBAL_PAGE -> report instanceof GlobalPage;
            case GLOBAL_KNOBS -> report instanceof Data data && data.section() instanceof GlobalKnobsSection;
            case LAST_CONTROLLERS -> report instanceof LastController;
            case NAME -> report instanceof PatchName;
            case SELECTED_PARAM -> report instanceof SelectedParam;
            case PATCH -> report instanceof Data data && data.section() instanceof DescriptionSection;
            case PAGE -> report instanceof ParamPage;
            case MIDI_DUMP, CONTROLLER_SNAPSHOT, FLUSH_LIGHTS -> report instanceof Ok;
        };
    }

    private static @Nullable BankLocation place(Request request) {
        if (request instanceof Load load) {
            return load.from();
        } else if (request instanceof Store store) {
            return store.to();
        } else if (request instanceof Clear clear) {
            return clear.location();
        } else if (request instanceof ReadLocation read) {
            return read.location();
        }
        return request instanceof WriteLocation write ? write.content().location() : null;
    }

    private static @Nullable BankLocation place(Report report) {
        if (report instanceof MemoryDone done) {
            return done.location();
        } else if (report instanceof LocationStatus status) {
            return status.location();
        }
        return report instanceof Content content ? content.stored().location() : null;
    }
}
