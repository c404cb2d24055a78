package fairweather.release;

import fairweather.testing.Fixtures;
import fairweather.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a script can rely on: the commands, their options, and the files and columns that they write. */
final class CommandLineSurface {
    static final String PROMPT = "$ ";

    private CommandLineSurface() {}

    /** A line for each command, and one for each of its options, which ends in "=" if it takes a value. */
    static List<String> options() {
        List<String> lines = new ArrayList<>();
        for (String command : found("(?m)(?<=^  )[a-z][a-z-]*(?=  )", help(List.of()))) {
            lines.add(command);
            found("(?m)(?<=^  |^  -\\w, |^ {6})(-\\w\\b|--[a-z-]+=?)", help(List.of(command)))
                    .forEach(option -> lines.add(command + " " + option));
        }
        return lines;
    }

    private static String help(List<String> command) {
        return Run.of(command, "--help").succeeded().out();
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    /** A line for each file that the job writes to an empty folder; a CSV file's has its column names after a tab. */
    static List<String> outputs(String job, Path folder) throws IOException {
        List<String> words = List.of(job.substring(PROMPT.length()).split(" "));
        Run.of(words, job.contains("--charts") ? List.of() : List.of("--charts", "svg"), "--out", folder)
                .succeeded();
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString().replace('\\', '/') + columns(file))
                    .sorted()
                    .toList();
        }
    }

    private static String columns(Path file) {
        return file.toString().endsWith(".csv")
                ? "\t" + Fixtures.text(file).lines().findFirst().orElseThrow()
                : "";
    }
}
