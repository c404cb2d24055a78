package fairweather;

import fairweather.cli.Commands;
import fairweather.cli.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The run from which an installer has Java make its ahead-of-time cache. It does the usual commands, and loads the
 * window's classes, since it may have no display to open one on.
 */
final class Rehearsal {
    private Rehearsal() {}

    /** The arguments are a list of classes, as the JVM dumps one, and a folder to write to. */
    public static void main(String[] arguments) throws IOException {
        // No cache can be made from a run that loads the vector module late. The choice is read just once.
        System.setProperty("fairweather.vector", "off");
        Fairweather.configure();
        Files.readAllLines(Path.of(arguments[0])).forEach(Rehearsal::load);
        for (List<String> command : List.of(
                List.of("estimate", "sample:us-1990"),
                List.of("simulate", "sample:us-1990", "--trials=5000", "--report=pdf,docx,pptx", "--out", arguments[1]),
                List.of("simulate", "sample:us-var", "--trials=5000"),
                List.of("backtest", "sample:us-1990", "--reestimate=expanding", "--from=1980Q1", "--trials=1100"))) {
            int status = Commands.run(Terminal.system(), command.toArray(String[]::new));
            if (status != 0) {
                System.exit(status);
            }
        }
        System.exit(0);
    }

    private static void load(String line) {
        try {
            Class.forName(line.split(" ", 2)[0].replace('/', '.'), false, ClassLoader.getSystemClassLoader());
        } catch (ClassNotFoundException | LinkageError absent) {
            // The list also has comments, lambdas, and the classes of the test that made it.
        }
    }
}
