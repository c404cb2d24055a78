package fairweather;

import fairweather.cli.Commands;
import fairweather.cli.Terminal;

/** Runs a command, or opens the window when given nothing or just a file. */
public final class Fairweather {
    private Fairweather() {}

    public static void main(String[] arguments) {
        // Charts are drawn into images, which needs no display.
        System.setProperty("java.awt.headless", "true");
        System.exit(Commands.run(Terminal.system(), arguments));
    }
}
