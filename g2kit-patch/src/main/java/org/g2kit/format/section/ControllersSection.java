package org.g2kit.format.section;

import java.util.List;
import org.g2kit.format.bits.BitReader;
import org.g2kit.format.bits.BitWriter;
import org.g2kit.model.Controller;
import org.g2kit.model.ParamRef;

/** Section 60. */
@SuppressWarnings("exports")
public record ControllersSection(List<Controller> controllers, int padding) implements Section {
    static ControllersSection read(BitReader in) {
        Controller[] controllers = new Controller[in.bits(7)];
        for (int i = 0; i < controllers.length; i++) {
            controllers[i] = new Controller(in.bits(7), new ParamRef(in.area(2), in.u8(), in.bits(7)));
        }
        return new ControllersSection(List.of(controllers), in.padding());
    }

    @Override
    public void writeFields(BitWriter out) {
        out.bits(7, controllers.size());
        for (Controller controller : controllers) {
            ParamRef param = controller.param();
            out.bits(7, controller.cc())
                    .area(2, param.area())
                    .u8(param.module())
                    .bits(7, param.param());
        }
    }

    @Override
    public SectionType type() {
        return SectionType.CONTROLLERS;
    }
}
