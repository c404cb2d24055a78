package fairweather.release;

import fairweather.Fairweather;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/** The record of what has been released. Running it adds what the product now has, once the guard passes. */
public final class Release {
    private static final Path FOLDER = Path.of("src/test/resources/released");

    static final Path API = FOLDER.resolve("api.jar");
    static final Path OPTIONS = FOLDER.resolve("options.txt");
    static final Path OUTPUTS = FOLDER.resolve("outputs.txt");

    private Release() {}

    public static void main(String[] arguments) throws Exception {
        new ApiSignatures(compiledClasses()).write(API);
        Files.write(OPTIONS, CommandLineSurface.options());
        List<String> lines = new ArrayList<>();
        for (String job : outputsByJob().keySet()) {
            lines.add(job);
            lines.addAll(CommandLineSurface.outputs(job, Files.createTempDirectory(Path.of("target"), "release")));
        }
        Files.write(OUTPUTS, lines);
    }

    static Path compiledClasses() {
        return Path.of(URI.create(Fairweather.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString()));
    }

    static Map<String, List<String>> outputsByJob() throws IOException {
        Map<String, List<String>> jobs = new LinkedHashMap<>();
        List<String> outputs = new ArrayList<>();
        for (String line : Files.readAllLines(OUTPUTS)) {
            if (line.startsWith(CommandLineSurface.PROMPT)) {
                outputs = jobs.computeIfAbsent(line, job -> new ArrayList<>());
            } else {
                outputs.add(line);
            }
        }
        return jobs;
    }
}
