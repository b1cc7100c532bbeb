package org.g2kit.link;

import java.lang.System.Logger.Level;
import java.util.List;
import org.g2kit.device.SynthException;

/** Why a G2 cannot be found or opened, and what to do about it. */
final class UsbProblems {
    private static final System.Logger LOG = System.getLogger(UsbProblems.class.getName());
    private static final String UDEV_RULE =
            "SUBSYSTEM==\"usb\", ATTR{idVendor}==\"0ffc\", ATTR{idProduct}==\"0002\", MODE=\"0660\", TAG+=\"uaccess\"";

    /** The names of libusb's errors from -1 down. */
    private static final List<String> ERRORS = List.of(
            "IO INVALID_PARAM ACCESS NO_DEVICE NOT_FOUND BUSY TIMEOUT OVERFLOW PIPE INTERRUPTED NO_MEM NOT_SUPPORTED"
                    .split(" "));

    private UsbProblems() {}

    static String name(int status) {
        return "libusb error " + status + ", "
                + (status < 0 && -status <= ERRORS.size() ? ERRORS.get(-status - 1) : "OTHER");
    }

    static SynthException loading(Throwable problem, String system, String processor) {
        Throwable cause = problem;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        String detail = String.valueOf(cause.getMessage());
        boolean windows = system.startsWith("Windows");
        // These are usb4java's words for a processor and for a system that it was not built for.
        if (detail.startsWith("Native library not found") || detail.startsWith("Unable to determine")) {
            return new SynthException(
                    SynthException.Reason.UNSUPPORTED,
                    "g2kit has no USB library for " + system + " on " + processor
                            + ", so it cannot reach a G2 over USB. "
                            + (windows
                                    ? "Try a Java for x64, which Windows 11 on ARM can run, and set JAVA_HOME to it. "
                                    : "")
                            + "Files, the virtual G2, and 'get' and 'put' with --midi need no USB.");
        }
        return new SynthException(
                SynthException.Reason.UNSUPPORTED,
                "The USB library cannot be loaded on this computer (" + detail + "). "
                        + (system.startsWith("Linux") ? "Install libudev, and check" : "Check")
                        + " that the temporary folder has room and allows programs.");
    }

    static SynthException listing(int status) {
        LOG.log(Level.DEBUG, "Listing the USB devices failed with " + name(status) + ".");
        return new SynthException(
                SynthException.Reason.UNSUPPORTED,
                "The USB devices cannot be listed (" + name(status) + "), so it is not known whether a G2 is attached."
                        + " One faulty device can cause this: unplug the others, and try again.");
    }

    static SynthException opening(int status) {
        if (status != UsbBus.NO_DEVICE) {
            LOG.log(Level.DEBUG, "Opening the G2 failed with " + name(status) + ".");
        }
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
                "The G2 cannot be opened (" + name(status) + "). Switch it off and on, or try another USB port.");
    }
}
