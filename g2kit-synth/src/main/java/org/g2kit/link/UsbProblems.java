package org.g2kit.link;

import org.g2kit.device.SynthException;

/** Why a G2 cannot be opened, and what to do about it. */
final class UsbProblems {
    private static final String UDEV_RULE =
            "SUBSYSTEM==\"usb\", ATTR{idVendor}==\"0ffc\", ATTR{idProduct}==\"0002\", MODE=\"0660\", TAG+=\"uaccess\"";

    private UsbProblems() {}

    static SynthException opening(int status) {
        return opening(status, System.getProperty("os.name", ""));
    }

    static SynthException opening(int status, String system) {
        boolean windows = system.startsWith("Windows");
        if (status == UsbBus.ACCESS && system.startsWith("Linux")) {
            return new SynthException(
                    SynthException.Reason.NO_PERMISSION,
                    "A G2 is attached, but you have no permission to open it. Put the line\n\n    " + UDEV_RULE
                            + "\n\nin /etc/udev/rules.d/70-nord-g2.rules, run 'sudo udevadm control --reload-rules', and plug the G2 in again."
                            + " Without a desktop login, add GROUP=\"plugdev\" to the line and join that group.");
        }
        // Windows and macOS deny access when another program has the device.
        if (status == UsbBus.BUSY || status == UsbBus.ACCESS) {
            return new SynthException(
                    SynthException.Reason.BUSY,
                    "The G2 is busy: another program has it open. Close Clavia's editor, or the other g2, and try again.");
        }
        if (windows && (status == UsbBus.NOT_SUPPORTED || status == UsbBus.NOT_FOUND)) {
            return new SynthException(
                    SynthException.Reason.WRONG_DRIVER,
                    "A G2 is attached, but with a driver that g2kit cannot use, probably Clavia's."
                            + " Bind WinUSB to it with Zadig, for each USB port that you use. Clavia's editor will then not see it.");
        }
        if (status == UsbBus.NO_DEVICE) {
            return new SynthException(
                    SynthException.Reason.NOT_FOUND,
                    "No G2 is attached. Check that it is switched on and that its USB cable is in.");
        }
        return new SynthException(
                SynthException.Reason.UNSUPPORTED,
                "The G2 cannot be opened (libusb error " + status
                        + "). Switch it off and on, or try another USB port.");
    }
}
