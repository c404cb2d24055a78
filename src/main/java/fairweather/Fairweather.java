package fairweather;

import fairweather.cli.Commands;
import fairweather.cli.Terminal;
import fairweather.lanes.JitFocus;
import fairweather.lanes.Processor;
import fairweather.ui.WorkbenchApplication;
import java.util.function.IntSupplier;

/** Runs a command, or opens the window when given nothing or just a file. */
public final class Fairweather {
    private Fairweather() {}

    public static void main(String[] arguments) {
        configure();
        System.exit(Commands.wantsWindow(arguments) ? openWindow(arguments) : runCommand(arguments));
    }

    static void configure() {
        // Charts are drawn into images, which needs no display.
        System.setProperty("java.awt.headless", "true");
        // No option takes these types, and loading them would slow every start.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        Processor.skipChecksOnEachVector();
    }

    private static int runCommand(String[] arguments) {
        // Reading data is the one long job that has no inner loops of ours.
        IntSupplier command = () -> Commands.run(Terminal.system(), arguments);
        return arguments[0].equals("data") ? command.getAsInt() : JitFocus.onInnerLoops(command);
    }

    private static int openWindow(String[] arguments) {
        JitFocus.forWindow();
        if (WorkbenchApplication.open(arguments)) {
            return 0;
        }
        System.err.println(
                "error: the workbench needs a display, and GTK 3 on Linux; for the commands, which do not, try --help");
        return 2;
    }
}
